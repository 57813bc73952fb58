#include "exports/pdf/old_text.hpp"

#include "exports/pdf/pdf_objects.hpp"
#include "files/gzip.hpp"
#include "programs/poppler.hpp"

#include <algorithm>

namespace cuneiform::exports {
namespace {

constexpr std::string_view pdfBlanks{" \t\r\n\f\0", 6};

/// The end of the token at a place.
std::size_t endOfToken(std::string_view content, std::size_t at) {
    if (content[at] == '%') {
        return std::min(content.find_first_of("\r\n", at), content.size());
    }
    if (content[at] != '(') {
        return std::min(content.find_first_of(std::string(pdfBlanks) + "()<>[]/%", at + 1),
                        content.size());
    }
    for (int depth = 0; at < content.size(); ++at) {
        depth += (content[at] == '(' ? 1 : 0) - (content[at] == ')' ? 1 : 0);
        if (depth == 0) {
            return at + 1;
        }
        at += content[at] == '\\' ? 1 : 0;
    }
    return content.size();
}

std::vector<std::string_view> tokensIn(std::string_view content) {
    std::vector<std::string_view> tokens;
    for (std::size_t at = content.find_first_not_of(pdfBlanks); at < content.size();) {
        const bool closes = content[at] == ']' || content[at] == '>' || content[at] == '[';
        std::size_t end = closes ? at + 1 : endOfToken(content, at);
        if (tokens.emplace_back(content.substr(at, end - at)) ==
            "ID") { // the bytes of an image follow
            do {
                end = std::min(content.find("EI", end + 1), content.size());
            } while (end < content.size() &&
                     (pdfBlanks.find(content[end - 1]) == std::string_view::npos ||
                      endOfToken(content, end) != end + 2));
        }
        at = content.find_first_not_of(pdfBlanks, end);
    }
    return tokens;
}

/// The forms that a page or a form draws, and those that they draw.
void collectForms(const Json& owner, const PdfListing& listing, std::set<std::string>& forms) {
    const Json resources = listing.resolve(owner.value("/Resources", Json::object()));
    const Json drawn = resources.is_object()
                           ? listing.resolve(resources.value("/XObject", Json::object()))
                           : Json::object();
    for (const Json& reference : drawn) {
        if (const Json& object = listing.resolve(reference);
            reference.is_string() && object.is_object() &&
            object.value("/Subtype", Json()) == "/Form" && forms.insert(reference).second) {
            collectForms(object, listing, forms);
        }
    }
}

} // namespace

std::string withoutHiddenText(std::string_view content) {
    const std::vector<std::string_view> tokens = tokensIn(content);
    const auto lastImage = std::find(tokens.rbegin(), tokens.rend(), "Do").base();
    std::string kept;
    const char* copied = content.data();
    std::vector<bool> invisible{false}; // for each saved state
    for (auto token = tokens.begin(); token != tokens.end(); ++token) {
        if (*token == "q") {
            invisible.push_back(bool{invisible.back()});
        } else if (*token == "Q" && invisible.size() > 1) {
            invisible.pop_back();
        } else if (token != tokens.begin() && *token == "Tr") {
            invisible.back() = *(token - 1) == "3";
        } else if (token != tokens.begin() &&
                   (*token == "Tj" || *token == "TJ" || *token == "'" || *token == "\"") &&
                   (invisible.back() || token < lastImage)) {
            // Its operand is emptied, which leaves the state as it was.
            const auto opening = std::find_if(
                std::make_reverse_iterator(token), tokens.rend(), [&](std::string_view each) {
                    return *token == "TJ" ? each == "["
                                          : each.starts_with('(') || each.starts_with('<');
                });
            if (opening != tokens.rend() && opening->data() >= copied) {
                kept.append(copied, opening->begin()).append(*token == "TJ" ? "[]" : "()");
                copied = token->data();
            }
        }
    }
    return kept.append(copied, content.data() + content.size());
}

void copyWithoutOldText(const std::string& url, const std::set<int>& pages,
                        const std::string& output, const programs::Scratch& scratch) {
    const programs::Pdf source(url);
    const std::string plain = scratch.pathOf("plain.pdf");
    // A name could hold a line break, which would end the argument.
    const std::string link = scratch.pathOf("source.pdf");
    std::filesystem::remove(link);
    std::filesystem::create_symlink(source.path(), link);
    qpdf({"--password=" + source.password(), link, "--decrypt", "--coalesce-contents",
          "--decode-level=none", plain},
         scratch);
    const PdfListing listing(plain, scratch);
    std::set<std::string> streams;
    for (const int number : pages) {
        const Json& page = listing.pages.at(number - 1);
        streams.insert(page.at("contents").begin(), page.at("contents").end());
        collectForms(listing.resolve(page.at("object")), listing, streams);
    }
    PdfObjects changed(scratch, listing.lastNumber);
    std::vector<std::string> arguments{"--json=2", "--json-key=qpdf", "--json-stream-data=inline",
                                       "--json-object=trailer", plain};
    for (const std::string& stream : streams) {
        arguments.push_back("--json-object=" + stream.substr(0, stream.find(' ')));
    }
    const Json all = Json::parse(qpdf(arguments, scratch));
    for (const std::string& reference : streams) {
        const Json& stream = all.at("qpdf").at(1).at("obj:" + reference).at("stream");
        const std::vector<std::uint8_t> data = files::bytesInBase64(stream.value("data", ""));
        if (!stream.at("dict").contains("/Filter")) {
            changed.setStream(
                reference, stream.at("dict"),
                withoutHiddenText({reinterpret_cast<const char*>(data.data()), data.size()}));
        }
    }
    changed.update(plain, output);
}

} // namespace cuneiform::exports
