#include "readers/markup/abbyy.hpp"

#include "ocr/languages.hpp"

#include <map>

namespace cuneiform::markup {
namespace {

using namespace model;

Box sidesOf(const Node& element) {
    return {element.number("l"), element.number("t"), element.number("r"), element.number("b")};
}

ReadLetter formOfFormatting(const Node& element) {
    ReadLetter form;
    CharFormat& format = form.format;
    format.font = fontNamed(element["ff"]);
    format.size = Twips::nearest(element.number("fs") * twipsPerPoint);
    format.bold = element.says("bold");
    format.italic = element.says("italic");
    format.struckOut = element.says("strikeout");
    format.underline = element.says("underline") ? Underline::single : Underline::none;
    format.script = element.says("superscript") ? Script::superscript
                    : element.says("subscript") ? Script::subscript
                                                : Script::normal;
    format.colour = inkOfReversed(element.number("color"));
    format.language = languageTagOfName(element["lang"]);
    return form;
}

/// FineReader's confidences only rank one letter's readings. Its own verdict is the flag.
double confidenceOfCharacter(const Node& element) {
    constexpr double mostIfSuspicious = 0.3;
    constexpr double leastOtherwise = 0.6;
    const double stated = element.number("charconfidence", -1);
    const double share = stated < 0 ? 1 : std::min(stated / 100, 1.0);
    return element.says("suspicious") ? mostIfSuspicious * share
                                      : std::lerp(leastOtherwise, 1, share);
}

std::vector<ReadLetter> lettersOfCharacter(const Node& element, ReadLetter form) {
    form.box = sidesOf(element);
    form.confidence = confidenceOfCharacter(element);
    std::string text;
    for (const Node& child : element.children) {
        text += child.text;
    }
    // Blanks round a letter only indent its variants.
    const std::vector<std::string_view> printed = tokensOf(text);
    std::vector<ReadLetter> letters = lettersOf(printed.empty() ? " " : printed.front(), form);
    if (const Node* variants = element.child("charrecvariants");
        variants != nullptr && !printed.empty()) {
        for (const Node& variant : variants->children) {
            addVariant(letters, variant.name.empty() ? "" : variant.allText(),
                       form.confidence * variant.number("charconfidence", 50) / 100);
        }
    }
    return letters;
}

ReadLine lineOfCharacters(const Node& element) {
    std::vector<ReadLetter> letters;
    for (const Node& formatting : element.children) {
        const ReadLetter form = formOfFormatting(formatting);
        const bool boxed = formatting.child("charparams") != nullptr;
        for (const Node& child : formatting.children) {
            if (child.name == (boxed ? "charparams" : "")) {
                std::ranges::move(boxed ? lettersOfCharacter(child, form)
                                        : lettersOf(child.text, form),
                                  std::back_inserter(letters));
            }
        }
    }
    ReadLine line{wordsOf(letters, {}), sidesOf(element)};
    for (ReadWord& word : line.words) {
        std::ranges::for_each(word.letters,
                              [&](const ReadLetter& letter) { word.box.include(letter.box); });
    }
    return line;
}

void addParagraphsIn(const Node& element, ReadPage& page) {
    static const std::map<std::string_view, Alignment> alignments{
        {"Center", Alignment::centre},
        {"Right", Alignment::right},
        {"Justified", Alignment::justified}};
    if (element.name == "separator" && element.child("start") != nullptr &&
        element.child("end") != nullptr) {
        const Node& start = *element.child("start");
        const Node& end = *element.child("end");
        const Box box =
            boundsOf({start.number("x"), start.number("y"), end.number("x"), end.number("y")});
        const double half = element.number("thickness", 1) / 2;
        page.rules.push_back(
            {box.left - half, box.top - half, box.right + half, box.bottom + half});
    } else if (element.name == "par") {
        const auto alignment = alignments.find(element["align"]);
        ReadParagraph& paragraph = page.paragraphs.emplace_back(
            ReadParagraph{{}, alignment == alignments.end() ? Alignment::left : alignment->second});
        for (const Node& line : element.children) {
            addLine(lineOfCharacters(line), paragraph);
        }
    } else {
        std::ranges::for_each(element.children,
                              [&](const Node& child) { addParagraphsIn(child, page); });
    }
}

/// Cells give their sizes but no places, and a row lacks those that reach into it from above.
ReadRegion tableOfRows(const Node& block) {
    constexpr std::size_t mostCells = 20000;
    ReadRegion table{ScanRegion::Kind::table, sidesOf(block)};
    std::map<double, Box> reaching; // by their left edges
    double top = table.box.top;
    for (const Node& row : block.children) {
        double left = table.box.left;
        for (const Node& cell :
             row.name == "row" ? std::span(row.children) : std::span<const Node>()) {
            if (cell.name != "cell" || table.rows.size() == mostCells) {
                continue;
            }
            for (auto above = reaching.lower_bound(left - 1);
                 above != reaching.end() && above->first <= left + 1; ++above) {
                left = above->second.right;
            }
            const Box box{left, top, left + std::max(cell.number("width"), 2.0),
                          top + cell.number("height")};
            reaching[std::exchange(left, box.right)] = box;
            table.rows.push_back(box.bottom);
            table.columns.push_back(box.right);
        }
        if (row.name == "row" && !reaching.empty()) {
            top = std::ranges::min_element(reaching, {}, [](const auto& each) {
                      return each.second.bottom;
                  })->second.bottom;
            std::erase_if(reaching,
                          [&](const auto& each) { return each.second.bottom <= top + 1; });
        }
    }
    return table;
}

ReadPage pageOfBlocks(const Node& element) {
    constexpr double margin = 0.12; // of the height, where running lines stand
    ReadPage page{{0, 0, element.number("width"), element.number("height")}};
    page.across = page.down = element.number("resolution");
    for (const Node& block : element.children) {
        const std::size_t before = page.paragraphs.size();
        addParagraphsIn(block, page);
        const Box box = sidesOf(block);
        const bool oneLine =
            page.paragraphs.size() == before + 1 && page.paragraphs.back().lines.size() == 1;
        const bool mayBeRunning = oneLine && (box.bottom < margin * page.box.bottom ||
                                              box.top > (1 - margin) * page.box.bottom);
        if (const std::string_view type = block["blocktype"]; type == "Table") {
            page.order.push_back(tableOfRows(block));
        } else if (type == "Text" && !mayBeRunning) {
            page.order.push_back({ScanRegion::Kind::text, box});
        } else if (type == "Picture" || type == "Barcode") {
            page.regions.push_back({ScanRegion::Kind::picture, box});
        }
    }
    return page;
}

} // namespace

std::vector<ReadPage> readAbbyy(const Node& document) {
    std::vector<ReadPage> pages;
    for (const Node& child : document.children) {
        if (child.name == "page") {
            pages.push_back(pageOfBlocks(child));
        }
    }
    return pages;
}

} // namespace cuneiform::markup
