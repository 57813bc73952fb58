#include "layout/structure/heading_signs.hpp"

#include "layout/evidence/wording.hpp"
#include "model/letters.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace cuneiform::layout {
namespace {

using namespace model;

std::size_t wordsIn(const TextParagraph& paragraph) {
    std::size_t words = 0;
    for (const MeasuredLine& line : paragraph.lines) {
        words += line.words.size();
    }
    return words;
}

/// Nothing unless it is the same from start to end.
std::optional<Colour> inkColourOf(const TextParagraph& paragraph) {
    const CharFormat& first = *paragraph.lines.front().words.front().letters.front().format;
    const CharFormat& last = *paragraph.lines.back().words.back().letters.front().format;
    return first.colour == last.colour && first.link.empty() ? first.colour : std::nullopt;
}

/// Such as "7", "2.3." or "IV.", before a word with a capital.
bool opensWithSectionNumber(const TextLine& line) {
    const std::u16string number = line.words.front().text();
    const bool arabic = isDigit(number.front()) &&
                        number.find_first_not_of(u"0123456789.") == std::u16string::npos &&
                        std::min(number.find(u'.'), number.size()) <= 2;
    const bool roman = number.size() > 1 && number.find_first_not_of(u"IVX") == number.size() - 1 &&
                       number.back() == u'.';
    return (arabic || roman) && line.words.size() > 1 &&
           isUpperCase(line.words[1].letters.front().printed());
}

/// Each with its weight, and whether the paragraph shows it.
using Signs = std::initializer_list<std::pair<bool, double>>;

double sumOf(Signs signs) {
    double score = 0;
    for (const auto& [shows, weight] : signs) {
        score += shows ? weight : 0;
    }
    return score;
}

/// What speaks for running text: never above nought.
double sentenceScoreOf(const TextParagraph& paragraph, bool larger, bool measured) {
    const std::size_t lines = paragraph.lines.size();
    const char16_t last = paragraph.lines.back().words.back().letters.back().printed();
    return sumOf({
        {last == u'.', larger && lines == 1 ? -1 : -4},
        {last == u':', measured ? -0.4 : -5},
        {last == u';' || last == u',', -5},
        {isProse(paragraph), -5},
        {lines == 3 && !larger, -3},
        {measured && wordsIn(paragraph) > 14, -1},
        {startsInLowerCase(paragraph.lines.front()), -20},
    });
}

/// In ems. It is wide if there is no other paragraph above or below in the same column.
double gapBetween(const TextParagraph& paragraph, const TextParagraph* other, Twips em) {
    constexpr double wide = 3;
    if (other == nullptr || other->column.overlap(paragraph.column) <= 0) {
        return wide;
    }
    const double gap = -other->box().y.overlap(paragraph.box().y) / em.real();
    return gap < -0.5 ? wide : gap;
}

} // namespace

bool isAll(const TextParagraph& paragraph, bool Letter::*trait) {
    constexpr double nearlyAll = 0.85;
    return std::ranges::all_of(paragraph.lines, [&](const MeasuredLine& line) {
        return shareOf(line, trait) > nearlyAll;
    });
}

bool isProse(const TextParagraph& paragraph) {
    constexpr std::size_t longestTitle = 14; // words
    return wordsIn(paragraph) > longestTitle && endsSentence(paragraph.lines.back());
}

BodyType bodyTypeOf(const std::vector<TextParagraph*>& paragraphs, TypeSource source) {
    std::map<std::tuple<Twips, bool, std::optional<Colour>>, std::size_t> weights;
    Twips largest;
    for (const TextParagraph* paragraph : paragraphs) {
        largest = std::max(largest, isProse(*paragraph) ? paragraph->type.size : 0_tw);
        weights[{paragraph->type.size, isAll(*paragraph, &Letter::bold),
                 inkColourOf(*paragraph)}] += paragraph->weight();
    }
    const auto [size, bold, colour] =
        std::ranges::max_element(weights, {}, [](auto& each) { return each.second; })->first;
    return {size, bold, largest, colour, source == TypeSource::engine};
}

double headingScoreOf(const TextParagraph& paragraph, const TextParagraph* before,
                      const TextParagraph* after, const BodyType& body) {
    const MeasuredLine& first = paragraph.lines.front();
    const std::u16string text = first.text();
    const std::size_t lines = paragraph.lines.size();
    const double scale = paragraph.type.size.real() / body.size.real();

    const bool centred = paragraph.form.format.alignment == Alignment::centre;
    const bool numbered = opensWithSectionNumber(first);
    const bool muchLarger = scale >= 1.5;
    const bool larger = scale >= 1.15 && paragraph.type.size.real() > 1.05 * body.largest.real();
    const auto gapTo = [&](const TextParagraph* other) {
        return gapBetween(paragraph, other, body.size);
    };
    const bool setOff = gapTo(before) > 0.8;
    const bool opensText =
        after != nullptr && gapTo(after) < 3 && after->weight() > 2 * paragraph.weight();
    const bool measured = !body.emphasisIsGuessed;
    // Small capitals are often read as small letters.
    const bool capitals =
        paragraph.weight() > 4 &&
        std::ranges::count_if(text, isUpperCase) > 3 * std::ranges::count_if(text, isLowerCase);

    // One clear sign is just enough, and so are two or three faint ones.
    constexpr double textIsLikelier = -2.5;
    const Signs signs{
        {numbersAChapter(text) && (centred || (lines == 1 && first.words.size() <= 3)), 10},
        {muchLarger, 8},
        {larger && !muchLarger, 4},
        {scale >= 1.08 && !larger && measured, 1},
        {!body.bold && isAll(paragraph, &Letter::bold), 3},
        {paragraph.type.letterSpacing > 0_tw && centred, 3},
        {measured && inkColourOf(paragraph) && inkColourOf(paragraph) != body.colour && setOff,
         1.5},
        {measured && paragraph.weight() > 4 && std::ranges::none_of(text, isLowerCase) &&
             !isNumeric(first) && setOff,
         1.5},
        {measured && isAll(paragraph, &Letter::italic) && setOff, 0.8},
        {measured && numbered && setOff && lines == 1, 1.2},
        {measured && setOff && opensText && lines == 1, 1.1},
        {!measured && centred && capitals && numbered && opensText && lines < 3, 7},
        {scale <= 0.95, measured && scale > 0.85 ? -1.2 : -4},
        {measured && isNumeric(first), -3},
        {lines > 3 || paragraph.weight() < 3, -20},
        {!first.tabs.empty() && !(numbered && first.tabs == std::vector<std::size_t>{1}), -20},
    };
    return textIsLikelier + sumOf(signs) +
           (muchLarger ? 0 : sentenceScoreOf(paragraph, larger, measured));
}

} // namespace cuneiform::layout
