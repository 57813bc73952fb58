#include "layout/print/printed_word.hpp"

#include "model/letters.hpp"
#include <utility>

namespace cuneiform::layout {

using namespace model;

bool PrintedWord::hasOneBox() const {
    return std::ranges::all_of(glyphs, [&](const Glyph* glyph) { return glyph->box == box; });
}

void PrintedWord::setBox(const PixelBox& next) {
    box = next;
    std::ranges::for_each(glyphs, [&](Glyph* glyph) { glyph->box = next; });
}

std::vector<PrintedWord> printedWordsOf(Line& line, const FontMetrics& metrics) {
    std::vector<PrintedWord> words;
    bool open = false;
    for (Run& run : line.runs) {
        for (Glyph& glyph : run.glyphs) {
            if (glyph.blank() || run.picture || glyph.box.empty()) {
                open = false;
                continue;
            }
            PrintedWord& word = std::exchange(open, true)
                                    ? words.back()
                                    : words.emplace_back(PrintedWord{{}, &run.format, glyph.box});
            const GlyphShape shape = metrics.shape(
                faceOf(run.format), glyph.character == softHyphen ? u'-' : glyph.character);
            word.glyphs.push_back(&glyph);
            word.box = unionOf(word.box, glyph.box);
            word.ink.include({-shape.top, -shape.bottom});
            word.advance += shape.advance;
            word.letters += isLetterOrDigit(glyph.character) ? 1 : 0;
        }
    }
    return words;
}

} // namespace cuneiform::layout
