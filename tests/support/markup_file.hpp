#pragma once

#include "support/press.hpp"

namespace cuneiform::test {

inline std::vector<std::uint8_t> bytesIn(const std::string& text) {
    return {text.begin(), text.end()};
}

/// An A4 page of hOCR at 300 dpi round the given elements.
inline std::string hocrPage(const std::string& elements,
                            const std::string& properties = "scan_res 300 300") {
    return "<html><body><div class='ocr_page' title='bbox 0 0 2480 3508; " + properties + "'>" +
           elements + "</div></body></html>";
}

inline std::string hocrBox(const std::string& kind, const std::vector<int>& edges,
                           const std::string& inside = "") {
    std::string title = "bbox";
    for (const int edge : edges) {
        title += " " + std::to_string(edge);
    }
    return "<span class='" + kind + "' title='" + title + "'>" + inside + "</span>";
}

/// A line of 12-point type that has a box only as a whole.
inline std::string hocrLine(const std::string& text, int x, int y, layout::Face face = {}) {
    constexpr double twipsToAPixel = 4.8;
    return hocrBox(
        "ocr_line",
        {x, y, x + static_cast<int>(Press::widthOf(text, {.face = face}) / twipsToAPixel), y + 45},
        text);
}

} // namespace cuneiform::test
