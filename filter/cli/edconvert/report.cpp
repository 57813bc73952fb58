#include "cli/edconvert/report.hpp"

#include "cli/office.hpp"

#include <boost/algorithm/hex.hpp>
#include <boost/locale/utf.hpp>
#include <fstream>
#include <nlohmann/json.hpp>

namespace cuneiform::cli {
namespace {

using Json = nlohmann::ordered_json;

Json entryFor(const Input& input, Status status, const pipeline::Outcome& outcome) {
    const auto ifRead = [&](const auto& value) { return outcome.pages > 0 ? Json(value) : Json(); };
    const bool exists = outcome.pages > 0 || status == Status::skipped;
    Json leftOut = Json::array();
    for (const pipeline::Omission& each : outcome.leftOut) {
        leftOut.push_back({{"page", each.page}, {"text", each.text}, {"box", each.box}});
    }
    Json entry{{"input", reportedNameOf(input.path)},
               {"output", exists ? Json(reportedNameOf(input.output)) : Json()},
               {"status", nameOf(status)},
               {"error", outcome.error.empty() ? Json() : Json(outcome.error)},
               {"warnings", outcome.warnings},
               {"language", ifRead(outcome.language)},
               {"words", ifRead(outcome.words)},
               {"doubtful_words", ifRead(outcome.doubtfulWords)},
               {"layout_confidence", ifRead(outcome.layoutConfidence)},
               {"tables", ifRead(outcome.tables)},
               {"corrected_words", ifRead(outcome.correctedWords)},
               {"left_out", leftOut}};
    if (entry["input"] != input.path.string()) {
        entry["input_url"] = writer::fromOffice(urlOf(input.path));
    }
    if (exists && entry["output"] != input.output.string()) {
        entry["output_url"] = writer::fromOffice(urlOf(input.output));
    }
    return entry;
}

pipeline::Outcome outcomeIn(const Json& entry) {
    pipeline::Outcome outcome{{},
                              entry.at("error").is_null() ? "" : entry.at("error"),
                              entry.at("warnings"),
                              entry.at("language"),
                              1,
                              entry.at("words"),
                              entry.at("doubtful_words"),
                              entry.value("layout_confidence", 1.0),
                              entry.value("tables", 0),
                              entry.value("corrected_words", 0)};
    for (const Json& each : entry.value("left_out", Json::array())) {
        outcome.leftOut.push_back({each.at("page"), each.at("text"), each.at("box")});
    }
    return outcome;
}

} // namespace

const char* nameOf(Status status) {
    return std::array{"pending", "converted", "partial", "failed", "skipped"}.at(
        static_cast<std::size_t>(status));
}

std::string reportedNameOf(const std::filesystem::path& path) {
    namespace utf = boost::locale::utf;
    const std::string& bytes = path.native();
    std::string name;
    for (auto at = bytes.begin(); at != bytes.end();) {
        if (auto end = at;
            utf::is_valid_codepoint(utf::utf_traits<char>::decode(end, bytes.end()))) {
            name.append(std::exchange(at, end), end);
        } else {
            name.append("\\x").append(boost::algorithm::hex(std::string(1, *at++)));
        }
    }
    return name;
}

std::map<std::string, pipeline::Outcome> readReport(const std::filesystem::path& report) {
    std::map<std::string, pipeline::Outcome> outcomes;
    if (std::error_code ignored; !is_regular_file(report, ignored)) {
        return outcomes;
    }
    try {
        const Json json = Json::parse(std::ifstream(report));
        for (const Json& entry : json.at("files")) {
            if (!entry.at("words").is_null()) {
                outcomes[entry.at("input")] = outcomeIn(entry);
            }
        }
    } catch (const Json::exception&) {
        // It is no report of ours, and is simply replaced.
    }
    return outcomes;
}

void writeReport(const std::filesystem::path& report, const std::vector<Input>& inputs,
                 const std::vector<Status>& statuses,
                 const std::vector<pipeline::Outcome>& outcomes) {
    Json files = Json::array();
    for (std::size_t at = 0; at < inputs.size(); ++at) {
        files.push_back(entryFor(inputs[at], statuses[at], outcomes[at]));
    }
    std::ofstream file(report);
    file << Json{{"version", 1}, {"files", files}}.dump(2, ' ', false,
                                                        Json::error_handler_t::replace)
         << '\n'
         << std::flush;
    if (!file) {
        throw std::runtime_error("cannot write the report " + report.string() +
                                 (errno == ENOSPC ? ": disk full" : ""));
    }
}

} // namespace cuneiform::cli
