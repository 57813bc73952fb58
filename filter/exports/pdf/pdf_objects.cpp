#include "exports/pdf/pdf_objects.hpp"

#include "programs/running.hpp"

#include <boost/algorithm/string/join.hpp>

#include <atomic>

namespace cuneiform::exports {
namespace {

std::string keep(std::string_view data, const programs::Scratch& scratch) {
    static std::atomic<unsigned> count = 0;
    return scratch.write(("part" + std::to_string(++count)).c_str(),
                         {reinterpret_cast<const std::uint8_t*>(data.data()), data.size()});
}

} // namespace

std::string qpdf(const std::vector<std::string>& arguments, const programs::Scratch& scratch) {
    // In a file, since there may be thousands, and one may be a password.
    const std::string list =
        keep("--warning-exit-0\n" + boost::join(arguments, "\n") + '\n', scratch);
    return std::string(
        programs::require({"qpdf", "qpdf"}, {'@' + list}, {.limit = std::chrono::minutes(30)})
            .text());
}

std::string PdfObjects::set(const std::string& reference, Json value) {
    objects_["obj:" + reference] = {{"value", std::move(value)}};
    return reference;
}

std::string PdfObjects::setStream(const std::string& reference, Json dictionary,
                                  std::string_view data) {
    objects_["obj:" + reference] = {
        {"stream", {{"dict", std::move(dictionary)}, {"datafile", keep(data, scratch_)}}}};
    return reference;
}

std::string PdfObjects::save() const {
    const Json all{{"qpdf", {{{"jsonversion", 2}, {"pdfversion", "1.5"}}, objects_}}};
    return keep(all.dump(-1, ' ', false, Json::error_handler_t::replace), scratch_);
}

void PdfObjects::writeTo(const std::string& path, const std::string& catalogue) {
    objects_["trailer"] = {{"value", {{"/Root", catalogue}, {"/Size", last_ + 1}}}};
    qpdf({"--json-input", save(), "--decode-level=none", path}, scratch_);
}

void PdfObjects::update(const std::string& input, const std::string& output,
                        std::vector<std::string> flags) const {
    flags.insert(flags.end(),
                 {input, "--update-from-json=" + save(), "--decode-level=none", output});
    qpdf(flags, scratch_);
}

PdfListing::PdfListing(const std::string& path, const programs::Scratch& scratch) {
    Json all =
        Json::parse(qpdf({"--json=2", "--json-key=pages", "--json-key=qpdf", path}, scratch));
    pages = std::move(all.at("pages"));
    lastNumber = all.at("qpdf").at(0).at("maxobjectid");
    objects = std::move(all.at("qpdf").at(1));
}

const Json& PdfListing::resolve(const Json& value) const {
    const auto found =
        value.is_string() ? objects.find("obj:" + value.get<std::string>()) : objects.end();
    if (found == objects.end()) {
        return value;
    }
    return found->contains("stream") ? found->at("stream").at("dict") : found->at("value");
}

} // namespace cuneiform::exports
