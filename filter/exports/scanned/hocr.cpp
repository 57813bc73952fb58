#include "exports/scanned/markup.hpp"
#include "model/text.hpp"

#include <algorithm>

namespace cuneiform::exports {
namespace {

/// Up to the end of its title's box.
std::string openingOf(const char* element, const char* kind, const ScanPage& page,
                      const model::PixelBox& upright) {
    const model::PixelBox box = page.onScan(upright);
    return std::string("<") + element + " class=\"" + kind + "\" title=\"bbox " +
           std::to_string(box.x) + ' ' + std::to_string(box.y) + ' ' +
           std::to_string(box.x + box.width) + ' ' + std::to_string(box.y + box.height);
}

void writeHocr(const ScanBlock& block, const ScanPage& page, std::string& out) {
    // In the order of the regions' kinds. A cell is a paragraph of its table.
    constexpr std::array classes{"ocr_carea",  "ocr_title",   "ocr_carea",
                                 "ocr_carea",  "ocr_caption", "ocr_footnote",
                                 "ocr_header", "ocr_footer",  "ocr_carea"};
    out += openingOf("div", classes.at(static_cast<std::size_t>(block.kind)), page, block.box()) +
           "\">" + openingOf("p", "ocr_par", page, block.box()) + "\">\n";
    for (const ScanLine& line : block.lines) {
        out += openingOf("span", "ocr_line", page, line.box()) +
               (page.turns == 0 ? "" : "; textangle " + std::to_string(90 * page.turns)) + "\">";
        for (const ScanWord& word : line.words) {
            out += openingOf("span", "ocrx_word", page, word.box) + "; x_wconf " +
                   std::to_string(word.confidence) + "\">" + (word.bold ? "<strong>" : "") +
                   (word.italic ? "<em>" : "") + escaped(word.text) +
                   (word.endsInSoftHyphen() ? "&#173;" : "") + (word.italic ? "</em>" : "") +
                   (word.bold ? "</strong>" : "") +
                   (line.hasBlankAfter(word) ? "</span> " : "</span>");
        }
        out += "</span>\n";
    }
    out += "</p></div>\n";
}

} // namespace

std::string hocrOf(const std::vector<ScanPage>& pages, const Manuscript& manuscript) {
    const std::string language = escaped(model::fromUtf8(manuscript.language));
    std::string out = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!DOCTYPE html>\n<html "
                      "xmlns=\"http://www.w3.org/1999/xhtml\" lang=\"" +
                      language + "\">\n<head><title>" + escaped(manuscript.title) +
                      "</title>\n<meta charset=\"utf-8\"/>\n<meta name=\"ocr-system\" "
                      "content=\"cuneiform-ed\"/>\n"
                      "<meta name=\"ocr-capabilities\" content=\"ocr_page ocr_carea ocr_par "
                      "ocr_line ocrx_word ocr_title ocr_caption ocr_footnote ocr_header ocr_footer "
                      "ocr_table ocr_photo ocrp_wconf ocrp_lang\"/>\n"
                      "</head>\n<body>\n";
    for (const ScanPage& page : pages) {
        const model::Scan& scan = page.record->scan;
        std::u16string name = model::fromUtf8(scan.name);
        std::erase_if(name, [](char16_t each) {
            return each == u'"' || each == u';';
        }); // which would end the property
        out += openingOf("div", "ocr_page", page, page.box()) +
               (name.empty() ? "" : "; image &quot;" + escaped(name) + "&quot;") + "; ppageno " +
               std::to_string(std::max(scan.pageNumber - 1, 0)) + "; scan_res " +
               std::to_string(scan.horizontalDpi) + ' ' + std::to_string(scan.verticalDpi) +
               "\" lang=\"" + language + "\">\n";
        for (std::size_t at = 0; at < page.blocks.size();) {
            const bool table = page.blocks[at].table != nullptr;
            const auto [end, box] =
                table ? page.endAndBoxOfTable(at) : std::pair(at + 1, model::PixelBox{});
            out += table ? openingOf("div", "ocr_table", page, box) + "\">\n" : "";
            while (at < end) {
                writeHocr(page.blocks[at++], page, out);
            }
            out += table ? "</div>\n" : "";
        }
        for (const model::PixelBox& box : page.pictures()) {
            out += openingOf("div", "ocr_photo", page, box) + "\"></div>\n";
        }
        out += "</div>\n";
    }
    return out + "</body>\n</html>\n";
}

} // namespace cuneiform::exports
