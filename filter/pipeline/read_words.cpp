#include "pipeline/read_words.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"

#include <algorithm>
#include <utility>

namespace cuneiform::pipeline {

using namespace model;

Page placedAt(const PixelBox& part, Page read) {
    const double scale = 1.0 * part.height / std::max(read.scan.height, 1);
    forEachParagraph(read, [&](Paragraph& paragraph) {
        forEachRun(paragraph, [&](Run& run) {
            for (Glyph& glyph : run.glyphs) {
                const layout::Rect box = rectOf(glyph.box);
                if (!glyph.box.empty()) {
                    glyph.box =
                        model::pixelBoxOf(part.x + box.x.from * scale, part.y + box.y.from * scale,
                                          part.x + box.x.to * scale, part.y + box.y.to * scale);
                }
                glyph.alternativeCount = 0;
            }
        });
    });
    return read;
}

std::vector<WordReading> wordsIn(const Line& line) {
    std::vector<WordReading> words;
    bool open = false;
    for (const Run& run : line.runs) {
        for (const Glyph& glyph : run.glyphs) {
            const bool printed = !glyph.blank() && !run.picture && !glyph.box.empty();
            if (!std::exchange(open, printed) && printed) {
                words.push_back({glyph.box, {}, 255});
            }
            if (printed) {
                words.back() = {unionOf(words.back().box, glyph.box),
                                words.back().text +
                                    (glyph.character == softHyphen ? u'-' : glyph.character),
                                std::min<int>(words.back().confidence, glyph.confidence)};
            }
        }
    }
    return words;
}

std::vector<WordReading> wordsIn(const Page& page) {
    std::vector<WordReading> words;
    forEachParagraph(page, [&](const Paragraph& paragraph) {
        for (const Line& line : paragraph.lines) {
            std::ranges::move(wordsIn(line), std::back_inserter(words));
        }
    });
    return words;
}

void keepOnly(const std::vector<WordReading>& words, Line& line) {
    for (Run& run : line.runs) {
        std::erase_if(run.glyphs, [&](const Glyph& glyph) {
            return !glyph.blank() && std::ranges::none_of(words, [&](const WordReading& word) {
                return word.box.holds(glyph.box);
            });
        });
    }
    std::erase_if(line.runs, [&](const Run& run) { return run.glyphs.empty() || words.empty(); });
}

} // namespace cuneiform::pipeline
