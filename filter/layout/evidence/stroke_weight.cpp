#include "layout/evidence/stroke_weight.hpp"

#include "model/letters.hpp"

namespace cuneiform::layout {
namespace {

/// In times the body text's stroke, for type of the same size.
constexpr double surelyRegular = 1.17;
constexpr double surelyBold = 1.42;
/// In ems. Body text with thicker strokes than this is itself bold, or badly blotted.
constexpr double boldBody = 0.16;
constexpr std::size_t fewestToWeigh = 3;
constexpr double comparableSize = 1.2;

/// The mean length of the word's runs of ink, in pixels; 0 if it has too few letters to tell.
double strokeOf(const Word& word, const Ink& ink) {
    std::vector<double> strokes;
    for (const Letter& letter : word.letters) {
        if (const Ink::Amount amount = ink.amountIn(letter.glyph.box);
            amount.runs > 0 && model::isLetterOrDigit(letter.glyph.character)) {
            strokes.push_back(1.0 * amount.pixels / amount.runs);
        }
    }
    return word.weight() < fewestToWeigh ? 0 : median(std::move(strokes));
}

void setBold(Word& word, bool bold) {
    word.blank.bold = word.blank.bold && bold;
    for (Letter& letter : word.letters) {
        letter.bold = bold;
    }
}

/// @param strokes of its words
void correct(TextLine& line, std::vector<double> strokes, double regular, double em) {
    // A short word goes by the one before it, or else the one after.
    for (std::size_t i = 1; i < strokes.size(); ++i) {
        strokes[i] = strokes[i] > 0 ? strokes[i] : strokes[i - 1];
    }
    for (std::size_t i = strokes.size() - 1; i > 0; --i) {
        strokes[i - 1] = strokes[i - 1] > 0 ? strokes[i - 1] : strokes[i];
    }
    const bool allBold = std::ranges::min(strokes) > surelyBold * regular;
    for (std::size_t i = 0; i < strokes.size(); ++i) {
        Word& word = line.words[i];
        const double around = median({strokes[i], strokes[i - (i > 0 ? 1 : 0)],
                                      strokes[std::min(i + 1, strokes.size() - 1)]});
        if (allBold) {
            setBold(word, true);
            word.blank.bold = true;
        } else if (strokes[i] < surelyRegular * regular ||
                   (around < surelyRegular * regular && strokes[i] < surelyBold * regular)) {
            setBold(word, false);
            word.weighed = ratioOf(line.size, em) < comparableSize;
        }
    }
}

} // namespace

void weighStrokes(TextLines& lines, const Ink& ink, const Upright& upright, double em) {
    std::vector<std::vector<double>> strokes;
    std::vector<double> ofBody;
    for (const TextLine& line : lines) {
        strokes.emplace_back();
        for (const Word& word : line.words) {
            const double stroke = strokes.back().emplace_back(strokeOf(word, ink));
            if (stroke > 0 && ratioOf(line.size, em) < comparableSize) {
                ofBody.push_back(stroke);
            }
        }
    }
    const double body = median(std::move(ofBody));
    if (body == 0 || body > upright.pixelsAcross(boldBody * em)) {
        return;
    }
    for (std::size_t i = 0; i < lines.size(); ++i) {
        // Ink spreads by the same amount at any size, so strokes grow more slowly than their type.
        constexpr double growth = 0.75;
        const double scale =
            ratioOf(lines[i].size, em) < comparableSize ? 1 : std::pow(lines[i].size / em, growth);
        if (std::ranges::max(strokes[i]) > 0 || scale == 1) {
            correct(lines[i], std::move(strokes[i]), body * scale, em);
        }
    }
}

} // namespace cuneiform::layout
