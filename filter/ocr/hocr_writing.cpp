#include "ocr/hocr_writing.hpp"

#include "model/text.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <charconv>
#include <cmath>

namespace cuneiform::ocr {
namespace {

/// In any locale.
std::string digitsOf(double number) {
    std::array<char, 32> text{};
    return {text.data(),
            std::to_chars(text.begin(), text.end(), number, std::chars_format::general, 9).ptr};
}

/// Up to the end of its title's first property.
std::string openingOf(const char* element, const char* kind, const Box& box) {
    return std::string("<") + element + " class='" + kind + "' title='bbox " + digitsOf(box.left) +
           ' ' + digitsOf(box.top) + ' ' + digitsOf(box.right) + ' ' + digitsOf(box.bottom);
}

void writeLine(const ReadLine& line, std::string& out) {
    out += openingOf("span", "ocr_line", line.box) +
           (line.slope ? "; baseline " + digitsOf(*line.slope) + " 0" : "") +
           (line.angle != 0 ? "; textangle " + digitsOf(line.angle) : "") + "'>";
    for (const ReadWord& word : line.words) {
        std::string text = model::toUtf8(textOf(word.letters));
        boost::replace_all(text, "&", "&amp;");
        boost::replace_all(text, "<", "&lt;");
        boost::replace_all(text, ">", "&gt;");
        const double worst =
            std::ranges::min_element(word.letters, {}, &ReadLetter::confidence)->confidence;
        out += openingOf("span", "ocrx_word", word.box) + "; x_wconf " +
               digitsOf(std::round(100 * worst)) + "' lang='" +
               word.letters.front().format.language + "'>" + text + "</span> ";
    }
    out += "</span>\n";
}

} // namespace

std::string hocrOf(const ReadPage& page) {
    // In the order of the regions' kinds.
    constexpr std::array classes{"ocr_carea",  "ocr_title",   "ocr_table",
                                 "ocr_photo",  "ocr_caption", "ocr_footnote",
                                 "ocr_header", "ocr_footer",  "ocr_noise"};
    std::string out = "<html><body>" + openingOf("div", "ocr_page", page.box) + "; scan_res " +
                      digitsOf(page.across) + ' ' + digitsOf(page.down) + "'>\n";
    for (const ReadParagraph& paragraph : page.paragraphs) {
        out += "<p class='ocr_par'>";
        std::ranges::for_each(paragraph.lines, [&](const ReadLine& line) { writeLine(line, out); });
        out += "</p>\n";
    }
    for (const ReadRegion& region : page.regions) {
        out += openingOf("div", classes.at(static_cast<std::size_t>(region.kind)), region.box) +
               "'></div>\n";
    }
    for (const Box& rule : page.rules) {
        out += openingOf("div", "ocr_separator", rule) + "'></div>\n";
    }
    return out + "</div></body></html>\n";
}

} // namespace cuneiform::ocr
