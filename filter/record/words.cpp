#include "record/words.hpp"

#include "model/letters.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"
#include <algorithm>

namespace cuneiform::record {

using namespace model;

namespace {

/// One of a box's equal parts, along its longer side.
PixelBox partOf(const PixelBox& box, std::size_t index, std::size_t count) {
    const double from = static_cast<double>(index) / static_cast<double>(count);
    const double to = static_cast<double>(index + 1) / static_cast<double>(count);
    if (box.empty()) {
        return box;
    }
    return box.height > box.width ? pixelBoxOf(box.x, box.y + from * box.height, box.x + box.width,
                                               box.y + to * box.height)
                                  : pixelBoxOf(box.x + from * box.width, box.y,
                                               box.x + to * box.width, box.y + box.height);
}

/// Signs that the file gives in one box get a part of it each. Empty if there are no such signs.
std::vector<PixelBox> ownBoxesOf(const std::vector<Glyph>& glyphs) {
    std::vector<PixelBox> boxes;
    if (std::ranges::none_of(glyphs, isUnspaced, &Glyph::character)) {
        return boxes;
    }
    boxes.reserve(glyphs.size());
    for (auto first = glyphs.begin(); first != glyphs.end();) {
        const auto end = std::find_if(first, glyphs.end(),
                                      [&](const Glyph& glyph) { return glyph.box != first->box; });
        const std::span word(std::exchange(first, end), end);
        const bool signs = std::ranges::any_of(word, isUnspaced, &Glyph::character);
        for (std::size_t at = 0; at < word.size(); ++at) {
            boxes.push_back(signs ? partOf(word[at].box, at, word.size()) : word[at].box);
        }
    }
    return boxes;
}

/// @param open the last word goes on in this line
/// @return whether the line ends in a word
bool addLine(const Line& line, bool open, Gap& gap, std::vector<PlacedWord>& words) {
    bool boxed = !open;
    for (const Run& run : line.runs) {
        const std::vector<PixelBox> boxes = ownBoxesOf(run.glyphs);
        for (const Glyph& glyph : run.glyphs) {
            if (!isPrinted(glyph)) {
                open = false;
                boxed = true;
                continue;
            }
            if (!std::exchange(open, true)) {
                words.push_back({.gap = std::exchange(gap, Gap::blank)});
            } else if (partsWithoutBlank(words.back().text.back(), glyph.character)) {
                words.push_back({.gap = Gap::none});
                boxed = true;
            }
            PlacedWord& word = words.back();
            word.text += glyph.character;
            const PixelBox& box = boxes.empty() ? glyph.box : boxes[&glyph - run.glyphs.data()];
            if (boxed) {
                include(word.box, box);
            } else if (!box.empty()) {
                word.restStart = word.restBox.empty() ? word.text.size() - 1 : word.restStart;
                include(word.restBox, box);
            }
        }
    }
    return open;
}

} // namespace

bool partsWithoutBlank(char16_t before, char16_t character) {
    return (isUnspaced(before) || isUnspaced(character)) && !endsPair(character) &&
           (startsPair(character) || isLetterOrDigit(character));
}

std::vector<PlacedWord> partedAtSigns(std::vector<PlacedWord> words) {
    for (PlacedWord& word : std::exchange(words, {})) {
        const std::u16string& text = word.text;
        if (std::ranges::adjacent_find(text, partsWithoutBlank) == text.end()) {
            words.push_back(std::move(word));
            continue;
        }
        const std::size_t onFirstLine = word.restBox.empty() ? text.size() : word.restStart;
        for (std::size_t at = 0; at < text.size(); ++at) {
            if (at == 0 || partsWithoutBlank(text[at - 1], text[at])) {
                words.push_back({.box = at < onFirstLine ? partOf(word.box, at, onFirstLine)
                                                         : partOf(word.restBox, at - onFirstLine,
                                                                  text.size() - onFirstLine),
                                 .gap = at == 0 ? word.gap : Gap::none});
            }
            words.back().text += text[at];
        }
    }
    return words;
}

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
