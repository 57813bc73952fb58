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

/// In ems. It is wide if there is no other paragraph above or below in the same column.
double gapBetween(const TextParagraph& paragraph, const TextParagraph* other, Twips em) {
    constexpr double wide = 3;
    if (other == nullptr || other->column.overlap(paragraph.column) <= 0) {
        return wide;
    }
    const double gap = -other->box().y.overlap(paragraph.box().y) / em.real();
    return gap < -0.5 ? wide : gap;
}

double shareWith(const TextParagraph* paragraph, bool Letter::*trait) {
    double sum = 0;
    for (const MeasuredLine& line :
         paragraph != nullptr ? std::span(paragraph->lines) : std::span<const MeasuredLine>()) {
        sum += shareOf(line, trait) / static_cast<double>(paragraph->lines.size());
    }
    return sum;
}

/// About 1 for a third larger.
double largerBy(Twips size, Twips other) {
    return 3.5 * std::log(size.real() / std::max(other.real(), 1.0));
}

/// A centred line of capitals that are lower than the body's is in its small capitals.
Twips apparentSizeOf(const TextParagraph& paragraph, const BodyType& body) {
    const std::u16string text = paragraph.lines.front().text();
    const bool capitals =
        std::ranges::count_if(text, isUpperCase) > 3 * std::ranges::count_if(text, isLowerCase);
    return capitals && paragraph.form.format.alignment == Alignment::centre
               ? std::max(paragraph.type.size, body.size)
               : paragraph.type.size;
}

bool isItem(const TextParagraph* paragraph) {
    return paragraph != nullptr && labelOf(paragraph->lines.front()).has_value();
}

bool looksLike(const TextParagraph& one, const TextParagraph* other) {
    return other != nullptr && other->type.size == one.type.size &&
           std::abs(shareWith(other, &Letter::bold) - shareWith(&one, &Letter::bold)) < 0.5 &&
           inkColourOf(*other) == inkColourOf(one);
}

Signs signsOfWording(const TextParagraph& paragraph) {
    const MeasuredLine& first = paragraph.lines.front();
    const std::u16string text = first.text();
    const auto count = [&](bool (*test)(char16_t)) {
        return static_cast<double>(std::ranges::count_if(text, test));
    };
    const bool smallCapitals = first.words.back().letters.front().format->smallCaps;
    const auto longWords =
        std::ranges::count_if(first.words, [](const Word& word) { return word.weight() > 3; });
    const auto capitalised = std::ranges::count_if(first.words, [](const Word& word) {
        return word.weight() > 3 && isUpperCase(word.letters.front().printed());
    });
    const char16_t last = paragraph.lines.back().words.back().letters.back().printed();
    const std::optional<ListItem> label = labelOf(first);
    const std::u16string opening = first.words.front().text();
    return {
        {"words", std::log(wordsIn(paragraph)) / 2},
        {"fewLetters", paragraph.weight() < 6},
        {"twoLines", paragraph.lines.size() == 2},
        {"moreLines", paragraph.lines.size() > 2},
        {"capitals", count(smallCapitals ? isLetter : isUpperCase) / (count(isLetter) + 1)},
        {"capitalised", static_cast<double>(capitalised) / static_cast<double>(longWords + 1)},
        {"figures", count(isDigit) / (count(isLetterOrDigit) + 1)},
        {"numbersAChapter", numbersAChapter(text)},
        {"numbered", opensWithSectionNumber(first)},
        {"numberedInLevels",
         opensWithSectionNumber(first) && opening.find(u'.') < opening.size() - 1},
        {"bullet", label && label->label == ListItem::Label::bullet},
        // "I." and "V." are letters too.
        {"labelled",
         label && !(label->label == ListItem::Label::upperLetter && opensWithSectionNumber(first))},
        {"quoted", std::u16string_view(u"“\"«‘").find(text.front()) != std::u16string_view::npos},
        {"holdsColon", text.find(u':') < text.size() - 1},
        {"holdsComma", text.find(u',') != std::u16string::npos},
        {"endsInStop", last == u'.'},
        {"endsInColon", last == u':'},
        {"endsInComma", last == u',' || last == u';'},
        {"endsInFigure", isDigit(last)},
    };
}

Signs signsOfType(const TextParagraph& paragraph, const BodyType& body) {
    const std::optional<Colour> colour = inkColourOf(paragraph);
    const ParagraphFormat& format = paragraph.form.format;
    return {
        {"emphasisIsGuessed", body.emphasisIsGuessed},
        {"largerThanBody", largerBy(apparentSizeOf(paragraph, body), body.size)},
        {"largerThanProse",
         largerBy(apparentSizeOf(paragraph, body), std::max(body.largest, body.size))},
        {"pageHasProse", body.largest > 0_tw},
        {"bold", shareWith(&paragraph, &Letter::bold)},
        {"bodyIsBold", body.bold},
        {"italic", shareWith(&paragraph, &Letter::italic)},
        {"underlined", shareWith(&paragraph, &Letter::underlined)},
        {"coloured", colour && colour != body.colour},
        {"otherFamily", paragraph.type.font.family != body.family},
        {"centred", format.alignment == Alignment::centre},
        {"flushRight", format.alignment == Alignment::right},
        {"indented", format.alignment != Alignment::centre &&
                         paragraph.lines.front().leftOffset() > body.size.real() / 2},
        {"width", paragraph.box().x.length() / std::max(paragraph.column.length(), 1.0)},
    };
}

} // namespace

std::optional<Signs> headingSignsOf(const std::vector<TextParagraph*>& paragraphs, std::size_t at,
                                    const BodyType& body, const Rect& sheet) {
    const TextParagraph& paragraph = *paragraphs[at];
    const MeasuredLine& first = paragraph.lines.front();
    const bool tabbed = !first.tabs.empty() && !(opensWithSectionNumber(first) &&
                                                 first.tabs == std::vector<std::size_t>{1});
    const bool display = largerBy(paragraph.type.size, body.size) > 1.4;
    if (paragraph.lines.size() > 3 || paragraph.weight() < 3 || tabbed ||
        (startsInLowerCase(first) && !display)) {
        return std::nullopt;
    }
    const TextParagraph* before = at > 0 ? paragraphs[at - 1] : nullptr;
    const TextParagraph* after = at + 1 < paragraphs.size() ? paragraphs[at + 1] : nullptr;
    Signs signs = signsOfType(paragraph, body);
    std::ranges::copy(signsOfWording(paragraph), std::back_inserter(signs));
    signs.insert(
        signs.end(),
        {

            {"gapAbove", std::min(gapBetween(paragraph, before, body.size), 3.0) / 2},
            {"gapBelow", std::min(gapBetween(paragraph, after, body.size), 3.0) / 2},
            {"inTheMargin", paragraph.column.length() < sheet.x.length() / 4},
            {"first", before == nullptr},
            {"last", after == nullptr},
            {"atTheTop", first.baseline < sheet.y.from + 0.085 * sheet.y.length()},
            {"atTheFoot", first.baseline > sheet.y.from + 0.9 * sheet.y.length()},
            {"largerThanNext",
             after != nullptr ? largerBy(apparentSizeOf(paragraph, body), after->type.size) : 0},
            {"nextIsBold", shareWith(after, &Letter::bold)},
            {"nextWords", after != nullptr ? std::log(wordsIn(*after)) / 3 : 0},
            {"nextIsItem", isItem(after)},
            {"nextHasTabs", after != nullptr && !after->lines.front().tabs.empty()},
            {"nextInLowerCase", after != nullptr && startsInLowerCase(after->lines.front())},
            {"nextLooksAlike", looksLike(paragraph, after)},
            {"lastIsItem", isItem(before)},
            {"lastEndsSentence", before == nullptr || endsSentence(before->lines.back())},
            {"lastLooksAlike", looksLike(paragraph, before)},
        });
    return signs;
}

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
    std::map<std::tuple<Twips, bool, std::optional<Colour>, FontFamily>, std::size_t> weights;
    Twips largest;
    for (const TextParagraph* paragraph : paragraphs) {
        largest = std::max(largest, isProse(*paragraph) ? paragraph->type.size : 0_tw);
        weights[{paragraph->type.size, isAll(*paragraph, &Letter::bold), inkColourOf(*paragraph),
                 paragraph->type.font.family}] += paragraph->weight();
    }
    const auto [size, bold, colour, family] =
        std::ranges::max_element(weights, {}, [](auto& each) { return each.second; })->first;
    return {size, bold, largest, colour, family, source == TypeSource::engine};
}

} // namespace cuneiform::layout
