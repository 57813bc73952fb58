#include "layout/boxes/line_boxes.hpp"

#include "layout/geometry/geometry.hpp"
#include "model/walk.hpp"

namespace cuneiform::layout {

using namespace model;

namespace {

void shareOutLine(Line& line, double skew, const FontMetrics& metrics) {
    struct Share {
        std::vector<Glyph*> glyphs;
        Rect ink; ///< in ems
    };
    std::vector<Share> words(1);
    Rect whole;
    double pen = 0;
    for (Run& run : line.runs) {
        for (Glyph& glyph : run.glyphs) {
            const GlyphShape shape = metrics.shape(
                faceOf(run.format), glyph.character == softHyphen ? u'-' : glyph.character);
            if (glyph.blank()) {
                words.emplace_back();
            } else {
                words.back().glyphs.push_back(&glyph);
                words.back().ink.include(
                    {{pen + shape.left, pen + shape.right}, {-shape.top, -shape.bottom}});
                whole.include(words.back().ink);
            }
            pen += shape.advance;
        }
    }
    const PixelBox box = std::exchange(line.box, {});
    const double rise = std::min(box.width * std::abs(skew), box.height / 2.0);
    const double across = box.width / std::max(whole.x.length(), 0.1);
    const double down = (box.height - rise) / std::max(whole.y.length(), 0.1);
    for (const Share& word : words) {
        for (Glyph* glyph : word.glyphs) {
            const double left = box.x + (word.ink.x.from - whole.x.from) * across;
            const double top = box.y + rise / 2 + (left - box.x - box.width / 2.0) * skew +
                               (word.ink.y.from - whole.y.from) * down;
            glyph->box = pixelBoxOf(left, top, left + std::max(word.ink.x.length() * across, 1.0),
                                    top + std::max(word.ink.y.length() * down, 1.0));
        }
    }
}

/// Glyphs that share one box.
struct BoxedWord {
    std::vector<Glyph*> glyphs;
    Span ink; ///< in ems from the baseline, downwards

    const PixelBox& box() const { return glyphs.front()->box; }
    double bottom() const { return box().y + box().height; }
};

std::vector<BoxedWord> boxedWordsOf(Line& line, const FontMetrics& metrics) {
    std::vector<BoxedWord> words;
    for (Run& run : line.runs) {
        for (Glyph& glyph : run.glyphs) {
            if (!glyph.box.empty()) {
                BoxedWord& word = !words.empty() && words.back().box() == glyph.box
                                      ? words.back()
                                      : words.emplace_back();
                const GlyphShape shape = metrics.shape(faceOf(run.format), glyph.character);
                word.glyphs.push_back(&glyph);
                word.ink.include({-shape.top, -shape.bottom});
            }
        }
    }
    return words;
}

struct Looseness {
    std::vector<BoxedWord> words;
    std::vector<double> pitches;
    double unlike = 0; ///< neighbours whose letters differ in height
    double level = 0;  ///< of those, the ones whose boxes do not

    void add(Paragraph& paragraph, const FontMetrics& metrics) {
        std::optional<double> above;
        for (Line& line : paragraph.lines) {
            std::vector<BoxedWord> own = boxedWordsOf(line, metrics);
            std::vector<double> bottoms;
            for (std::size_t at = 0; at < own.size(); ++at) {
                bottoms.push_back(own[at].bottom());
                if (at > 0 &&
                    ratioOf(100 * own[at].ink.length(), 100 * own[at - 1].ink.length()) > 1.25) {
                    ++unlike;
                    level += ratioOf(own[at].box().height, own[at - 1].box().height) < 1.06 ? 1 : 0;
                }
            }
            if (const double bottom = median(std::move(bottoms)); !own.empty()) {
                pitches.insert(pitches.end(), above && bottom > *above ? 1 : 0,
                               bottom - above.value_or(0));
                above = bottom;
            }
            std::ranges::move(own, std::back_inserter(words));
        }
    }
};

} // namespace

void shareOutLineBoxes(Page& page, const FontMetrics& metrics) {
    forEachParagraph(page, [&](Paragraph& paragraph) {
        for (Line& line : paragraph.lines) {
            if (!line.box.empty()) {
                shareOutLine(line, page.scan.skew, metrics);
                page.recognition.boxesAreGuesses = true;
            }
        }
    });
}

void trimLooseBoxes(Page& page, const FontMetrics& metrics) {
    constexpr Span cell{-0.8, 0.25}; // ems
    constexpr double fewestToTell = 10;
    constexpr double tightest = 0.95; // ems to the pitch
    constexpr double overprinted = 0.87;
    Looseness found;
    forEachParagraph(page, [&](Paragraph& paragraph) { found.add(paragraph, metrics); });
    const bool cells = page.recognition.boxesAreCells ||
                       (found.unlike >= fewestToTell && found.level > found.unlike / 2);
    const auto extentOf = [&](const BoxedWord& word) {
        return cells || word.ink.length() < 0.1 ? cell : word.ink;
    };
    std::vector<double> ems(found.words.size());
    std::ranges::transform(found.words, ems.begin(), [&](const BoxedWord& word) {
        return word.box().height / extentOf(word).length();
    });
    const double em = std::max(median(std::move(ems)), 1.0);
    const double scale = static_cast<double>(found.pitches.size()) < fewestToTell
                             ? 1
                             : std::clamp(tightest * median(found.pitches) / em, 0.6, 1.0);
    for (const BoxedWord& word :
         cells || scale < overprinted ? std::span(found.words) : std::span<BoxedWord>()) {
        page.recognition.boxesAreGuesses = true;
        const PixelBox box = word.box();
        const double own = box.height / extentOf(word).length();
        const double baseline = word.bottom() - extentOf(word).to * own;
        const double top = baseline + word.ink.from * own * scale;
        for (Glyph* glyph : word.glyphs) {
            glyph->box = pixelBoxOf(box.x, top, box.x + box.width,
                                    top + std::max(word.ink.length() * own * scale, 1.0));
        }
    }
}

} // namespace cuneiform::layout
