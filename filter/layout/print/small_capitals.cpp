#include "layout/print/small_capitals.hpp"

#include "model/letters.hpp"

#include <numeric>

namespace cuneiform::layout {
namespace {

using namespace model;
using Kind = Capitals::Kind;

/// Of a small capital against a full one, at most.
constexpr double smallHeight = 0.87;

/// An accent would be taken for a taller letter.
bool isPlainLetter(char16_t letter) {
    return isLetter(letter) &&
           (letter < 0x80 || (within(letter, u'А', u'я') && capitalOf(letter) != u'Й'));
}

/// The first and last rows of the ink between two columns, if it is about as dense there as
/// between.
Span levelRowsOf(const WordImage& image, int left, int right, double skew) {
    constexpr double thinnest = 0.62;
    std::vector<double> rows(image.height());
    Span inked;
    for (int x = left; x < right; ++x) {
        const auto fall = static_cast<int>(std::lround(x * skew));
        for (int y = std::max(-fall, 0); y < std::min(image.height() - fall, image.height()); ++y) {
            if (image.at(x, y + fall)) {
                ++rows[y];
                inked.include({1.0 * y, y + 1.0});
            }
        }
    }
    if (inked.empty()) {
        return {};
    }
    const auto inkIn = [&](double from, double to) {
        const auto at = [&](double share) {
            return rows.begin() + std::lround(inked.from + share * inked.length());
        };
        return std::accumulate(at(from), at(to), 0.0) / (to - from);
    };
    return std::min(inkIn(0, 0.22), inkIn(0.78, 1)) > thinnest * inkIn(0.22, 0.78) ? inked : Span{};
}

} // namespace

Capitals capitalsOf(const PrintedWord& word, const WordImage& image, double skew) {
    std::u16string text;
    std::ranges::transform(word.glyphs, std::back_inserter(text), &Glyph::character);
    const std::u16string letters(text.begin(), std::ranges::find_if_not(text, isPlainLetter));
    const auto count = std::ssize(letters);
    if (count < 2 || count != word.letters) {
        return {};
    }
    const auto capitals = std::count_if(letters.begin() + 1, letters.end(), isUpperCase);
    // Where it read none, the engine is more likely right than the outline.
    if (capitals * 2 < count - 1) {
        return {};
    }
    // Clear of the first letter, and of any punctuation at the end.
    const double each = image.width() / (static_cast<double>(count) +
                                         0.5 * static_cast<double>(text.size() - letters.size()));
    const Span rows = levelRowsOf(
        image, static_cast<int>(std::min(1.5, 0.65 * static_cast<double>(count)) * each),
        static_cast<int>(each * static_cast<double>(count) - (text == letters ? 0 : each / 3)),
        skew);
    if (rows.empty()) {
        return {};
    }
    const std::vector<int> first =
        image.columns(0, static_cast<int>(rows.from - (1 / smallHeight - 1) * rows.length()));
    const bool initial = isUpperCase(letters.front()) &&
                         std::any_of(first.begin(), first.begin() + static_cast<int>(each),
                                     [](int ink) { return ink > 0; });
    if (initial) {
        return {capitals > 1 ? Kind::afterInitial : Kind::none, static_cast<int>(rows.length())};
    }
    return {Kind::level, static_cast<int>(rows.length())};
}

void settleCapitals(const std::vector<Capitals*>& line) {
    constexpr double sameHeight = 1.08;
    int small = 0;
    for (const Capitals* word : line) {
        small = word->kind == Kind::afterInitial ? std::max(small, word->height) : small;
    }
    for (Capitals* word : line) {
        if (word->kind == Kind::level) {
            word->kind = word->height < sameHeight * small ? Kind::small : Kind::none;
        }
    }
}

void lowerSmallCapitals(PrintedWord& word, Kind kind) {
    for (Glyph* glyph : std::span(word.glyphs).subspan(kind == Kind::afterInitial ? 1 : 0)) {
        if (kind != Kind::none && isUpperCase(glyph->character)) {
            glyph->character = foldCase({glyph->character}).front();
            glyph->alternativeCount = 0; // they are capitals
        }
    }
}

} // namespace cuneiform::layout
