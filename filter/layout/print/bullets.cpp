#include "layout/print/bullets.hpp"

#include "layout/print/printed_word.hpp"
#include "layout/print/word_image.hpp"
#include "model/median.hpp"
#include "model/walk.hpp"

#include <numeric>

namespace cuneiform::layout {

using namespace model;

namespace {

/// A disc covers 79% of its box, and the boldest small letter about 65%.
bool isSolidDot(const PixelBox& box, const images::Bitmap& scan, double em) {
    constexpr Span sizes{0.22, 0.6}; // ems
    if (!sizes.holds(box.height / em) || ratioOf(box.width, box.height) > 1.25) {
        return false;
    }
    const WordImage image(scan, box);
    if (image.blank()) {
        return false;
    }
    const std::vector<int> rows = image.rows();
    return std::accumulate(rows.begin(), rows.end(), 0) > 0.7 * box.width * box.height &&
           rows[rows.size() / 3] > 0.8 * box.width && rows[rows.size() * 2 / 3] > 0.8 * box.width;
}

void readBulletsOf(Line& line, const images::Bitmap& scan, const FontMetrics& metrics) {
    std::vector<PrintedWord> words = printedWordsOf(line, metrics);
    std::vector<double> ems;
    for (const PrintedWord& word : words) {
        ems.insert(ems.end(), word.letters, word.box.height / std::max(word.ink.length(), 0.4));
    }
    const double em = median(std::move(ems));
    for (std::size_t at = 0; at + 1 < words.size() && em > 0; ++at) {
        const PrintedWord& word = words[at];
        const bool opens = at == 0 || words[at - 1].letters == 0 ||
                           word.box.x - words[at - 1].box.x - words[at - 1].box.width > em;
        if (opens && word.glyphs.size() <= 2 && word.hasOneBox() &&
            isSolidDot(word.box, scan, em)) {
            *word.glyphs.back() = {.character = 0};
            *word.glyphs.front() = {.character = u'•', .confidence = 255, .box = word.box};
        }
    }
    for (Run& run : line.runs) {
        std::erase_if(run.glyphs, [](const Glyph& glyph) { return glyph.character == 0; });
    }
    std::erase_if(line.runs, [](const Run& run) { return run.glyphs.empty() && !run.picture; });
}

} // namespace

void readBullets(Page& page, const images::Bitmap& scan, const FontMetrics& metrics) {
    forEachParagraph(page, [&](Paragraph& paragraph) {
        for (Line& line : paragraph.lines) {
            readBulletsOf(line, scan, metrics);
        }
    });
}

} // namespace cuneiform::layout
