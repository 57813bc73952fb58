#include "programs/pdf_mending.hpp"

#include "files/ascii.hpp"

#include <algorithm>
#include <charconv>
#include <set>

namespace cuneiform::programs {
namespace {

/// An object's dictionary is shorter than this.
constexpr std::size_t longestDictionary = 1 << 16;

bool isPageDictionary(std::string_view body) {
    for (std::size_t at = body.find("/Type"); at < body.size(); at = body.find("/Type", at + 1)) {
        const std::vector<std::string_view> names =
            files::tokensOf(body.substr(at + 5, 16), " \t\r\n/<>");
        if (!names.empty() && names.front() == "Page") {
            return true;
        }
    }
    return false;
}

} // namespace

bool mendCutPdf(std::vector<std::uint8_t>& file) {
    constexpr std::string_view opening = " 0 obj";
    constexpr unsigned mostObjects = 8'000'000; // as the standard allows
    const std::string_view text(reinterpret_cast<const char*>(file.data()), file.size());
    const std::size_t last = text.rfind("%%EOF");
    if (last != std::string_view::npos && text.find(opening, last) == std::string_view::npos) {
        return false; // it is only padded
    }
    std::string kids;
    std::set<unsigned> pages;
    unsigned highest = 0;
    // An object's number stands before it.
    for (std::size_t at = text.find(opening, 1), next = 0; at < text.size(); at = next) {
        next = text.find(opening, at + 1);
        const std::size_t start = text.find_last_not_of("0123456789", at - 1) + 1;
        unsigned number = 0;
        std::from_chars(&text[start], &text[at], number);
        const std::string_view body = text.substr(at, std::min(next - at, longestDictionary));
        if (number > 0 && number < mostObjects) {
            highest = std::max(highest, number);
            if (const std::size_t end = body.find("endobj");
                end < body.find("stream") && isPageDictionary(body.substr(0, end)) &&
                pages.insert(number).second) {
                kids += std::to_string(number) + " 0 R ";
            }
        }
    }
    const std::string tree = std::to_string(highest + 1);
    const std::string catalogue = std::to_string(highest + 2);
    const std::string end = "\nendstream\nendobj\n" + tree + " 0 obj\n<</Type/Pages/Count " +
                            std::to_string(pages.size()) + "/Kids[" + kids + "]>>\nendobj\n" +
                            catalogue + " 0 obj\n<</Type/Catalog/Pages " + tree +
                            " 0 R>>\nendobj\ntrailer\n<</Root " + catalogue + " 0 R>>\n%%EOF\n";
    file.insert(file.end(), end.begin(), end.end());
    return !pages.empty();
}

} // namespace cuneiform::programs
