#include "edits/running_text.hpp"

#include "model/text.hpp"

namespace cuneiform::edits {

using namespace model;

namespace {

void appendSign(const Sign& sign, Paragraph& paragraph) {
    if (sign.glyph.character == lineEnd) {
        paragraph.lines.back().hardEnd = true;
        paragraph.lines.emplace_back();
        return;
    }
    std::vector<Run>& runs = paragraph.lines.back().runs;
    if (runs.empty() || sign.picture || runs.back().picture || runs.back().format != sign.format) {
        runs.push_back({sign.format, {}, sign.picture});
    }
    runs.back().glyphs.push_back(sign.glyph);
    if (sign.anchor) {
        paragraph.anchors.push_back(*sign.anchor);
    }
}

} // namespace

Signs signsOf(const Paragraph& paragraph) {
    Signs signs;
    auto anchor = paragraph.anchors.begin();
    for (const Line& line : paragraph.lines) {
        for (const Run& run : line.runs) {
            for (const Glyph& glyph : run.glyphs) {
                signs.push_back({glyph, run.format, run.picture});
                if (glyph.character == anchorCharacter && anchor != paragraph.anchors.end()) {
                    signs.back().anchor = *anchor++;
                }
            }
        }
        if (&line != &paragraph.lines.back() && (line.hardEnd || needsSpaceAfter(line))) {
            signs.push_back({{.character = line.hardEnd ? lineEnd : u' '},
                             signs.empty() ? CharFormat{} : signs.back().format});
        }
    }
    return signs;
}

Paragraph emptied(const Paragraph& form) {
    return {
        .format = form.format, .emptySize = form.emptySize, .role = form.role, .style = form.style};
}

std::vector<Paragraph> paragraphsOf(const Signs& signs, const Paragraph& form) {
    Paragraph blank = form;
    blank.lines = {{}};
    blank.anchors.clear();
    std::vector<Paragraph> paragraphs{blank};
    for (const Sign& sign : signs) {
        if (sign.glyph.character == paragraphEnd) {
            paragraphs.push_back(blank);
        } else {
            appendSign(sign, paragraphs.back());
        }
    }
    std::erase_if(paragraphs, isEmpty);
    for (std::size_t at = 1; at < paragraphs.size(); ++at) {
        paragraphs[at - 1].format.spaceAfter = paragraphs[at].format.spaceBefore = {};
        paragraphs[at].dropCap.reset();
    }
    return paragraphs;
}

} // namespace cuneiform::edits
