#include "record/words.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"
#include <algorithm>

namespace cuneiform::record {

using namespace model;

namespace {

/// @param open the last word goes on in this line
/// @return whether the line ends in a word
bool addLine(const Line& line, bool open, Gap& gap, std::vector<PlacedWord>& words) {
    bool boxed = !open;
    for (const Run& run : line.runs) {
        for (const Glyph& glyph : run.glyphs) {
            if (!isPrinted(glyph)) {
                open = false;
                boxed = true;
                continue;
            }
            if (!std::exchange(open, true)) {
                words.push_back({.gap = std::exchange(gap, Gap::blank)});
            }
            PlacedWord& word = words.back();
            word.text += glyph.character;
            if (boxed && !glyph.box.empty()) {
                include(word.box, glyph.box);
            } else if (!glyph.box.empty()) {
                word.restStart = word.restBox.empty() ? word.text.size() - 1 : word.restStart;
                include(word.restBox, glyph.box);
            }
        }
    }
    return open;
}

} // namespace

void addWords(const Paragraph& paragraph, std::vector<PlacedWord>& words) {
    bool open = false;
    Gap gap = Gap::paragraph;
    for (const Line& line : paragraph.lines) {
        open = addLine(line, open, gap, words);
        if (!line.hardEnd || &line == &paragraph.lines.back()) {
            open = open && !needsSpaceAfter(line);
            continue;
        }
        if (open && words.back().text.ends_with(softHyphen)) {
            words.back().text.back() = u'-';
        }
        open = open && words.back().text.size() > 1 && words.back().text.ends_with(u'-');
        gap = open ? gap : std::max(gap, Gap::line);
    }
}

std::vector<PlacedWord> wordsOf(const Page& page) {
    constexpr std::size_t glyphsToAWord = 5;
    std::size_t glyphs = 0;
    forEachParagraph(page, [&](const Paragraph& paragraph) { glyphs += glyphCountOf(paragraph); });
    std::vector<PlacedWord> words;
    words.reserve(glyphs / glyphsToAWord);
    forEachParagraph(page, [&](const Paragraph& paragraph) { addWords(paragraph, words); });
    return words;
}

std::vector<PlacedWord> wordsBesideText(const Page& page, const std::vector<ScanRegion>& regions) {
    std::vector<PlacedWord> words;
    words.reserve(page.findings.besideText.size());
    for (const LeftOut& word : page.findings.besideText) {
        words.push_back({word.text, word.box});
    }
    for (const LeftOut& piece : page.findings.leftOut) {
        if (std::ranges::any_of(regions, [&](const ScanRegion& region) {
                return (region.kind == ScanRegion::Kind::header ||
                        region.kind == ScanRegion::Kind::footer) &&
                       holdsCentreOf(region.box, piece.box);
            })) {
            words.push_back({piece.text, piece.box});
        }
    }
    return words;
}

} // namespace cuneiform::record
