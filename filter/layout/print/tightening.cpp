#include "layout/print/tightening.hpp"

#include "layout/print/printed_word.hpp"
#include "layout/print/word_image.hpp"
#include "model/letters.hpp"
#include "model/scripts.hpp"
#include "model/walk.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// The last row of the word's ink, going up or down from its small letters. Where lines touch, it
/// is the thinnest place.
/// @param reach the most rows that its letters could fill that way
int edgeOfInk(const std::vector<int>& rows, int start, int way, int reach) {
    const int widestGap = reach / 7; // under a dot or an accent
    int last = start;
    int thinnest = start;
    for (int y = start;
         y >= 0 && y < std::ssize(rows) && std::abs(y - last) <= (way < 0 ? widestGap : 0) + 1;
         y += way) {
        if (std::abs(y - start) > reach) {
            return thinnest;
        }
        last = rows[y] > 0 ? y : last;
        thinnest = rows[y] < rows[thinnest] ? y : thinnest;
    }
    return last;
}

/// @param em in pixels, by the widths of the line's words
void tighten(PrintedWord& word, const images::Bitmap& scan, double em, bool mayMove) {
    const PixelBox box = word.box;
    const double slack = mayMove ? 0.6 * em : 0;
    const PixelBox window =
        pixelBoxOf(box.x, box.y - slack, box.x + box.width, box.y + box.height + slack);
    const WordImage image(scan, window);
    if (image.blank()) {
        return;
    }
    std::vector<int> rows = image.rows();
    for (int& count : rows) {
        count = count > 0.92 * image.width() && image.width() > 1.5 * em ? 0 : count; // a rule
    }
    const double middle = box.y - window.y + box.height / 2.0;
    int start = 0;
    double best = 0;
    for (int y = 0; y < image.height(); ++y) {
        const double off = (y - middle) / std::max(0.4 * box.height, 0.4 * em);
        if (const double weight = rows[y] / (1 + off * off); weight > best) {
            best = weight;
            start = y;
        }
    }
    const auto reach = static_cast<int>(1.05 * em);
    const int top = edgeOfInk(rows, start, -1, reach);
    const int bottom = edgeOfInk(rows, start, 1, reach) + 1;
    const std::vector<int> columns = image.columns(top, bottom);
    const auto inked = [](int count) { return count > 0; };
    const auto left = static_cast<double>(std::ranges::find_if(columns, inked) - columns.begin());
    const auto right =
        static_cast<double>(columns.rend() - std::find_if(columns.rbegin(), columns.rend(), inked));
    // Pale print may have come apart, and a box may lie beside its word.
    if (best > 0 && bottom - top > 0.55 * std::min(em * word.ink.length(), 1.0 * box.height) &&
        right - left > 0.4 * box.width) {
        word.setBox(
            pixelBoxOf(window.x + left, window.y + top, window.x + right, window.y + bottom));
    }
}

/// Moves each blank that was guessed to the widest gap near it.
void findBlanks(std::vector<PrintedWord>& words, const images::Bitmap& scan, double em) {
    PixelBox line = words.front().box;
    std::ranges::for_each(words, [&](const PrintedWord& word) { line = unionOf(line, word.box); });
    const WordImage image(scan, line);
    const std::vector<int> columns =
        image.blank() ? std::vector<int>() : image.columns(0, image.height());
    std::vector<Span> gaps;
    for (auto first = std::ranges::find(columns, 0); first != columns.end();) {
        const auto end = std::find_if(first, columns.end(), [](int count) { return count > 0; });
        gaps.push_back({1.0 * line.x + static_cast<double>(first - columns.begin()),
                        1.0 * line.x + static_cast<double>(end - columns.begin())});
        first = std::find(end, columns.end(), 0);
    }
    double drift = 0;
    for (std::size_t at = 1; at < words.size() && !gaps.empty(); ++at) {
        const PixelBox left = words[at - 1].box;
        const PixelBox right = words[at].box;
        const double guess = (left.x + left.width + right.x) / 2.0;
        const Span gap = std::ranges::max(gaps, {}, [&](Span each) {
            return std::min(each.length(), em) - 0.2 * std::abs(each.middle() - guess - drift);
        });
        if (gap.length() > 0.15 * em && gap.from > left.x && gap.to < line.x + line.width) {
            drift = gap.middle() - guess;
            words[at - 1].setBox(pixelBoxOf(left.x, left.y, gap.from, left.y + left.height));
            words[at].setBox(pixelBoxOf(gap.to, right.y,
                                        std::max<double>(right.x + right.width, gap.to + 1),
                                        right.y + right.height));
        }
    }
}

} // namespace

void tightenBoxes(Page& page, const images::Bitmap& scan, const FontMetrics& metrics) {
    // Among Chinese, only the places of the signs are worked out.
    const OtherScript* script = otherScriptOf(page.language);
    const bool blanksAreGuesses =
        !page.scan.wordsAreBoxed &&
        (script == nullptr || !script->isAsian() || page.recognition.boxesAreGuesses);
    const double aspect = 1.0 * page.scan.verticalDpi / page.scan.horizontalDpi;
    forEachParagraph(page, [&](Paragraph& paragraph) {
        for (Line& line : paragraph.lines) {
            std::vector<PrintedWord> words = printedWordsOf(line, metrics);
            std::vector<double> ems;
            for (const PrintedWord& word : words) {
                const double byHeight = word.box.height / std::max(word.ink.length(), 0.4);
                const double byWidth = aspect * word.box.width / std::max(word.advance, 0.1);
                ems.insert(ems.end(), word.letters,
                           page.recognition.boxesAreGuesses ? byWidth
                                                            : std::max(byHeight, byWidth));
            }
            const double em = median(std::move(ems));
            if (em == 0 || !std::ranges::all_of(words, &PrintedWord::hasOneBox)) {
                continue;
            }
            if (blanksAreGuesses) {
                findBlanks(words, scan, em);
            }
            for (PrintedWord& word : words) {
                if (word.letters > 0) {
                    tighten(word, scan, em, page.recognition.boxesAreGuesses);
                }
            }
        }
    });
}

} // namespace cuneiform::layout
