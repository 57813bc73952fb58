#include "layout/account/telling.hpp"

#include "model/text.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

std::ptrdiff_t lettersIn(const LeftOut& piece) {
    return std::ranges::count_if(piece.text, isLetterOrDigit);
}

} // namespace

void tellOfLeftOut(Document& document) {
    constexpr std::size_t mostShown = 3;
    constexpr std::ptrdiff_t shortestWord = 3; // dirt is seldom read as a longer one
    for (std::size_t page = 0; page < document.pages.size(); ++page) {
        std::vector<LeftOut> pieces = document.pages[page].findings.leftOut;
        if (pieces.empty()) {
            continue;
        }
        std::ranges::stable_sort(pieces, std::greater{}, lettersIn);
        std::string message = leadFor(document, page) + std::to_string(pieces.size()) +
                              (pieces.size() == 1 ? " piece" : " pieces") +
                              " of what the engine read " + (pieces.size() == 1 ? "was" : "were") +
                              " left out:";
        for (std::size_t at = 0; at < std::min(pieces.size(), mostShown); ++at) {
            message += (at > 0 ? ", \"" : " \"") + toUtf8(pieces[at].text) + '"';
        }
        message += pieces.size() > mostShown ? " and more" : "";
        (lettersIn(pieces.front()) >= shortestWord ? document.warnings : document.remarks)
            .push_back(std::move(message));
    }
}

std::string leadOfLeftOut(std::size_t page) {
    return "left out of page " + std::to_string(page) + ": ";
}

std::vector<std::string> linesFor(const std::vector<LeftOut>& pieces, std::size_t page) {
    std::vector<std::string> lines;
    lines.reserve(pieces.size());
    for (const auto& [text, box] : pieces) {
        lines.push_back(leadOfLeftOut(page) + '"' + toUtf8(text) + "\" at [" +
                        std::to_string(box.x) + ", " + std::to_string(box.y) + ", " +
                        std::to_string(box.width) + ", " + std::to_string(box.height) + "]");
    }
    return lines;
}

} // namespace cuneiform::layout
