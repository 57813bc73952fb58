#include "layout/evidence/letter_spacing.hpp"

#include "model/letters.hpp"

namespace cuneiform::layout {
namespace {

/// In ems, between the ink of two letters. Unspaced type has about a third of it.
constexpr double leastSpacing = 0.19;
/// A blank between spaced words is at least this many times the gap between their letters.
constexpr double blankRatio = 1.55;
constexpr std::size_t fewestLetters = 5;

/// Between each letter and the next; none unless the line is nearly all letters.
std::vector<double> gapsOf(const TextLine& line) {
    std::vector<double> gaps;
    std::size_t others = 0;
    const Letter* previous = nullptr;
    for (const Word& word : line.words) {
        for (const Letter& letter : word.letters) {
            if (letter.ink.empty()) {
                return {};
            }
            others += model::isLetter(letter.glyph.character) ? 0 : 1;
            // The engine sometimes cuts a word's box into equal parts, which show no gaps.
            if (previous != nullptr &&
                (letter.glyph.box.width != previous->glyph.box.width ||
                 letter.glyph.box.x != previous->glyph.box.x + previous->glyph.box.width)) {
                gaps.push_back(letter.ink.x.from - previous->ink.x.to);
            }
            previous = &letter;
        }
    }
    return others * 5 > gaps.size() ? std::vector<double>() : gaps;
}

/// Typewritten capitals stand far apart too, but at one step whatever their widths.
bool areEven(const std::vector<double>& gaps, double usual) {
    constexpr double unevenness = 0.4;
    const auto even = std::ranges::count_if(
        gaps, [&](double gap) { return std::abs(gap - usual) < unevenness * usual; });
    return even * 3 >= std::ssize(gaps) * 2;
}

} // namespace

void joinSpacedLetters(TextLine& line, const FontMetrics& metrics) {
    constexpr double widestSpacing = 1.2; // ems; beyond it, letters are cells of a table
    const std::vector<double> gaps = gapsOf(line);
    const double usual = median(gaps);
    if (gaps.size() + 1 < fewestLetters ||
        !Span{leastSpacing, widestSpacing}.holds(usual / line.size) || !areEven(gaps, usual)) {
        return;
    }

    std::vector<Word> words;
    for (Word& word : line.words) {
        if (!words.empty() && word.box.x.from - words.back().box.x.to < blankRatio * usual) {
            std::ranges::copy(word.letters, std::back_inserter(words.back().letters));
            measure(words.back(), metrics);
        } else {
            words.push_back(std::move(word));
            words.back().spaced = true;
        }
    }
    line = lineOf(std::move(words), line.stated);
}

} // namespace cuneiform::layout
