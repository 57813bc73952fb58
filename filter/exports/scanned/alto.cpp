#include "exports/scanned/markup.hpp"
#include "model/text.hpp"

#include <algorithm>

namespace cuneiform::exports {
namespace {

std::string attribute(const char* name, const std::string& value) {
    return std::string(" ") + name + "=\"" + value + '"';
}

std::string placeOf(const ScanPage& page, const model::PixelBox& upright) {
    const model::PixelBox box = page.onScan(upright);
    return attribute("HPOS", std::to_string(box.x)) + attribute("VPOS", std::to_string(box.y)) +
           attribute("WIDTH", std::to_string(box.width)) +
           attribute("HEIGHT", std::to_string(box.height));
}

std::string stringOf(const ScanWord& word, const ScanPage& page) {
    const std::string style = std::string(word.bold ? "bold" : "") +
                              (word.bold && word.italic ? " " : "") +
                              (word.italic ? "italics" : "");
    const std::string confidence =
        word.confidence == 100 ? "1" : "0." + std::to_string(100 + word.confidence).substr(1);
    const std::string division =
        word.part == ScanWord::Part::whole
            ? ""
            : attribute("SUBS_TYPE", word.part == ScanWord::Part::first ? "HypPart1" : "HypPart2") +
                  attribute("SUBS_CONTENT", escaped(word.undivided));
    return "<String" + attribute("CONTENT", escaped(word.text)) + placeOf(page, word.box) +
           attribute("WC", confidence) + (style.empty() ? "" : attribute("STYLE", style)) +
           division + "/>";
}

class AltoWriter {
public:
    explicit AltoWriter(const Manuscript& manuscript)
        : language_(escaped(model::fromUtf8(manuscript.language))) {}

    std::string pageOf(const ScanPage& page, std::size_t number) {
        using Kind = model::ScanRegion::Kind;
        std::string top;
        std::string bottom;
        std::string body;
        for (std::size_t at = 0; at < page.blocks.size();) {
            const ScanBlock& block = page.blocks[at];
            if (block.table == nullptr) {
                std::string& outer = block.kind == Kind::header ? top : bottom;
                (block.kind == Kind::header || block.kind == Kind::footer ? outer : body) +=
                    blockOf(page.blocks[at++], page);
                continue;
            }
            const auto [end, box] = page.endAndBoxOfTable(at);
            body += "<ComposedBlock" + nextId() + placeOf(page, box) + attribute("TYPE", "table") +
                    ">\n";
            while (at < end) {
                body += blockOf(page.blocks[at++], page);
            }
            body += "</ComposedBlock>\n";
        }
        for (const model::PixelBox& box : page.pictures()) {
            body += "<Illustration" + nextId() + placeOf(page, box) + "/>\n";
        }
        const model::PixelBox box = page.onScan(page.box());
        const std::u16string& folio = page.record->folio;
        return "<Page" + nextId() + attribute("PHYSICAL_IMG_NR", std::to_string(number)) +
               (folio.empty() ? "" : attribute("PRINTED_IMG_NR", escaped(folio))) +
               attribute("WIDTH", std::to_string(box.width)) +
               attribute("HEIGHT", std::to_string(box.height)) + ">\n" +
               (top.empty() ? "" : "<TopMargin>\n" + top + "</TopMargin>\n") +
               (bottom.empty() ? "" : "<BottomMargin>\n" + bottom + "</BottomMargin>\n") +
               "<PrintSpace" + placeOf(page, page.box()) + ">\n" + body +
               "</PrintSpace>\n</Page>\n";
    }

private:
    std::string nextId() { return attribute("ID", 'e' + std::to_string(++ids_)); }

    std::string blockOf(const ScanBlock& block, const ScanPage& page) {
        // In the order of the regions' kinds.
        const std::string tag =
            std::array{"", "heading", "", "", "caption", "footnote", "", "", ""}.at(
                static_cast<std::size_t>(block.kind));
        std::string text =
            "<TextBlock" + nextId() + placeOf(page, block.box()) +
            (tag.empty() ? "" : attribute("TAGREFS", tag)) + attribute("LANG", language_) +
            (page.turns == 0 ? "" : attribute("ROTATION", std::to_string(90 * page.turns))) + ">\n";
        for (const ScanLine& line : block.lines) {
            text += "<TextLine" + placeOf(page, line.box()) + '>';
            for (const ScanWord& word : line.words) {
                text += stringOf(word, page) + (line.hasBlankAfter(word) ? "<SP/>" : "");
            }
            text += line.words.back().endsInSoftHyphen() ? "<HYP CONTENT=\"-\"/></TextLine>\n"
                                                         : "</TextLine>\n";
        }
        return text + "</TextBlock>\n";
    }

    std::string language_;
    int ids_ = 0;
};

} // namespace

std::string altoOf(const std::vector<ScanPage>& pages, const Manuscript& manuscript) {
    // The format has one name for all pages.
    const std::string& scan = pages.front().record->scan.name;
    const bool oneScan = !scan.empty() && std::ranges::all_of(pages, [&](const ScanPage& page) {
        return page.record->scan.name == scan;
    });
    std::string out =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<alto "
        "xmlns=\"http://www.loc.gov/standards/alto/ns-v4#\" SCHEMAVERSION=\"4.4\">\n"
        "<Description><MeasurementUnit>pixel</MeasurementUnit>" +
        (oneScan ? "<sourceImageInformation><fileName>" + escaped(model::fromUtf8(scan)) +
                       "</fileName></sourceImageInformation>"
                 : "") +
        "</Description>\n<Tags>";
    for (const char* tag : {"heading", "caption", "footnote"}) {
        out += "<StructureTag" + attribute("ID", tag) + attribute("LABEL", tag) + "/>";
    }
    out += "</Tags>\n<Layout>\n";
    AltoWriter writer(manuscript);
    for (std::size_t at = 0; at < pages.size(); ++at) {
        out += writer.pageOf(pages[at],
                             oneScan ? std::max(pages[at].record->scan.pageNumber, 1) : at + 1);
    }
    return out + "</Layout>\n</alto>\n";
}

} // namespace cuneiform::exports
