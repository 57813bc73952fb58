#include "layout/evidence/ink/stroke_weight.hpp"

#include "layout/evidence/wording.hpp"
#include "model/letters.hpp"

namespace cuneiform::layout {
namespace {

/// In times the body text's stroke, for type of the same size.
constexpr double surelyRegular = 1.17;
constexpr double surelyBold = 1.42;
/// Among regular words a blot is likelier, above all where no heading runs in.
constexpr double surelyBoldAtStart = 1.55;
constexpr double surelyBoldWithin = 1.8;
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

/// Finds the phrases that stand out from their line, such as a heading that runs in.
void markStressed(TextLine& line, const std::vector<double>& strokes, double regular) {
    constexpr std::size_t shortestPhrase = 8;
    for (std::size_t first = 0; first < strokes.size(); ++first) {
        const double least = regular * (first == 0 ? surelyBoldAtStart : surelyBoldWithin);
        std::size_t end = first;
        std::size_t letters = 0;
        for (std::size_t i = first; i < strokes.size(); ++i) {
            if (strokes[i] > (i == first ? least : surelyBold * regular)) {
                end = i + 1;
                letters += line.words[i].weight();
            } else if (strokes[i] > 0 || i == first) {
                break;
            }
        }
        for (std::size_t i = first; i < end && letters >= shortestPhrase; ++i) {
            setBold(line.words[i], true);
            line.words[i].blank.bold = i > first || line.words[i].blank.bold;
            line.words[i].weighed = true;
        }
        first = std::max(first, end);
    }
}

/// The stroke of regular type at a line's size, in pixels.
struct RegularStroke {
    double likely;
    double heaviest;
};

RegularStroke regularStrokeOf(double size, double em, double body, const Upright& upright) {
    // Ink spreads by the same amount at any size, so strokes grow more slowly than their type.
    constexpr double growth = 0.75;
    constexpr double displayStroke = 0.085; // ems
    if (ratioOf(size, em) < comparableSize) {
        return {body, body};
    }
    const double likely = body * std::pow(size / em, growth);
    return {likely, std::max({likely, body, upright.pixelsAcross(displayStroke * size)})};
}

/// Where several words agree in what may be a heading, each need show less.
bool isAllBold(const TextLine& line, std::vector<double> strokes, double regular) {
    constexpr double likelyBold = 1.3;
    constexpr double likelyOnAverage = 1.36;
    std::erase(strokes, 0);
    if (strokes.empty()) {
        return false;
    }
    const double least = std::ranges::min(strokes) / regular;
    return least > surelyBold ||
           (strokes.size() > 1 && !startsInLowerCase(line) && least > likelyBold &&
            median(strokes) > likelyOnAverage * regular);
}

/// @param measured the strokes of its words
void correct(TextLine& line, const std::vector<double>& measured, RegularStroke expected,
             double em) {
    const double regular = expected.likely;
    std::vector<double> strokes = measured;
    // A short word goes by the one before it, or else the one after.
    for (std::size_t i = 1; i < strokes.size(); ++i) {
        strokes[i] = strokes[i] > 0 ? strokes[i] : strokes[i - 1];
    }
    for (std::size_t i = strokes.size() - 1; i > 0; --i) {
        strokes[i - 1] = strokes[i - 1] > 0 ? strokes[i - 1] : strokes[i];
    }
    const bool proven = isAllBold(line, measured, expected.heaviest);
    const bool allBold = proven || std::ranges::min(strokes) > surelyBold * regular;
    for (std::size_t i = 0; i < strokes.size(); ++i) {
        Word& word = line.words[i];
        const double around = median({strokes[i], strokes[i - (i > 0 ? 1 : 0)],
                                      strokes[std::min(i + 1, strokes.size() - 1)]});
        if (allBold) {
            setBold(word, true);
            word.blank.bold = true;
            word.weighed = proven;
        } else if (strokes[i] < surelyRegular * regular ||
                   (around < surelyRegular * regular && strokes[i] < surelyBold * regular)) {
            setBold(word, false);
            word.weighed = ratioOf(line.size, em) < comparableSize;
        }
    }
    markStressed(line, measured, expected.heaviest);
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
        if (std::ranges::max(strokes[i]) > 0 || ratioOf(lines[i].size, em) < comparableSize) {
            correct(lines[i], strokes[i], regularStrokeOf(lines[i].size, em, body, upright), em);
        }
    }
}

} // namespace cuneiform::layout
