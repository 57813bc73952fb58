#include "layout/evidence/wording.hpp"

#include "model/letters.hpp"
#include "model/text.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

bool isOneOf(char16_t character, std::u16string_view characters) {
    return characters.find(character) != std::u16string_view::npos;
}

/// An old page has no bullet, and gives a glyph that it could not read instead.
bool isUnreadDot(const Letter& letter, double size) {
    constexpr double tallestDot = 0.6;
    constexpr double mostOblong = 1.35;
    return letter.glyph.unrecognised && letter.ink.y.length() < tallestDot * size &&
           ratioOf(letter.ink.x.length(), letter.ink.y.length()) < mostOblong;
}

std::optional<ListItem> numberLabelOf(std::u16string_view word) {
    constexpr std::size_t longestLabel = 4;
    ListItem item;
    if (word.starts_with(u'(')) {
        item.prefix = u"(";
        word.remove_prefix(1);
    }
    if (word.size() < 2 || word.size() > longestLabel || !isOneOf(word.back(), u".)")) {
        return std::nullopt;
    }
    item.suffix = word.back();
    word.remove_suffix(1);
    if (word.size() == 1 && (within(word[0], u'a', u'z') || within(word[0], u'A', u'Z'))) {
        const bool lower = word[0] >= u'a';
        item.label = lower ? ListItem::Label::lowerLetter : ListItem::Label::upperLetter;
        item.number = word[0] - (lower ? u'a' : u'A') + 1;
        return item;
    }
    const std::optional<int> number = numberOf(word);
    if (!number || word[0] == u'0') {
        return std::nullopt;
    }
    item.label = ListItem::Label::arabic;
    item.number = *number;
    return item;
}

std::size_t digitsIn(const Word& word) {
    return std::ranges::count_if(
        word.letters, [](const Letter& letter) { return isDigit(letter.glyph.character); });
}

} // namespace

bool startsInLowerCase(const TextLine& line) {
    return isLowerCase(line.words.front().letters.front().glyph.character) && !labelOf(line);
}

bool endsSentence(const TextLine& line) {
    const std::size_t count = line.words.size();
    return model::endsSentence((count > 1 ? line.words[count - 2].text() : u"") +
                               line.words.back().text());
}

bool endsInHyphen(const TextLine& line) {
    const std::vector<Letter>& last = line.words.back().letters;
    return last.size() > 1 && last.back().printed() == u'-';
}

bool sentenceRunsOn(const TextLine& above, const TextLine& below) {
    // In a script without capitals, it is a long line that shows it.
    constexpr double shortest = 10; // ems
    const bool caseless =
        classOf(below.words.front().letters.front().printed()) == LetterClass::caseless &&
        above.box.x.length() > std::max(shortest * above.size, 0.85 * below.box.x.length()) &&
        ratioOf(above.size, below.size) < 1.35;
    return (caseless || startsInLowerCase(below)) && !endsSentence(above);
}

bool isNumeric(const Word& word) {
    return digitsIn(word) * 2 > word.weight();
}

bool isNumeric(const TextLine& line) {
    std::size_t digits = 0;
    for (const Word& word : line.words) {
        digits += digitsIn(word);
    }
    return digits * 2 > line.weight;
}

bool numbersAChapter(const std::u16string& text) {
    constexpr std::array words{u"chapter ",  u"chapitre ", u"kapitel ",   u"capitolo ",
                               u"capítulo ", u"capitulo ", u"hoofdstuk ", u"rozdział ",
                               u"kapitola ", u"глава ",    u"розділ ",    u"chap. ",
                               u"caput "};
    const std::u16string folded = model::foldCase(text);
    // These open sentences too, so they need a number and nothing else.
    constexpr std::array<std::u16string_view, 8> parts{u"part ", u"book ", u"partie ", u"livre ",
                                                       u"teil ", u"buch ", u"часть ",  u"книга "};
    const auto numbersAPart = [&](std::u16string_view word) {
        return folded.starts_with(word) && folded.size() > word.size() &&
               folded.find_first_not_of(u"ivx0123456789.", word.size()) == std::u16string::npos;
    };
    return !text.empty() && model::isUpperCase(text.front()) &&
           (std::ranges::any_of(words,
                                [&](const char16_t* word) { return folded.starts_with(word); }) ||
            std::ranges::any_of(parts, numbersAPart));
}

bool labelsAnExhibit(const std::u16string& text, bool alone) {
    constexpr std::array<std::u16string_view, 15> names{
        u"table",  u"tabel",   u"tabelle", u"tableau", u"tabla", u"tabella", u"таблица", u"figure",
        u"figura", u"рисунок", u"fig",     u"tab.",    u"табл.", u"figs.",   u"рис."};
    const std::u16string folded = foldCase(text);
    const std::u16string word(folded.begin(), std::ranges::find_if_not(folded, isLetter));
    const auto isMeant = [&](std::u16string_view name) {
        if (name.ends_with(u'.')) {
            return folded.starts_with(name);
        }
        // One letter after the first three may be misread.
        const auto wrong =
            static_cast<std::size_t>(std::ranges::mismatch(word, name).in1 - word.begin());
        return word.size() == name.size() &&
               (wrong == word.size() || (wrong >= 3 && word.ends_with(name.substr(wrong + 1))));
    };
    if (!isUpperCase(text.front()) || std::ranges::none_of(names, isMeant)) {
        return false;
    }
    const auto first = std::find_if(text.begin() + std::ssize(word), text.end(), isLetterOrDigit);
    const std::u16string number(first, std::find_if_not(first, text.end(), isLetterOrDigit));
    return number.empty() ? alone
                          : number.size() == 1 || std::ranges::any_of(number, isDigit) ||
                                number.find_first_not_of(u"IVXLl") == std::u16string::npos;
}

bool labelsATable(const TextLine& line) {
    const std::u16string text = line.text();
    return isOneOf(text.front(), u"TТ") && labelsAnExhibit(text, false);
}

bool opensSourceNote(const TextLine& line) {
    constexpr std::array<std::u16string_view, 8> names{u"source:",   u"sources:",   u"note:",
                                                       u"notes:",    u"quelle:",    u"fuente:",
                                                       u"источник:", u"примечание:"};
    return line.words.size() > 1 &&
           std::ranges::count(names, foldCase(line.words.front().text())) > 0;
}

bool statesRelation(const TextLine& line) {
    const std::u16string text = line.text();
    // At the start of a line, it is more often a misread bullet.
    return text.find_first_of(u"=≈≠≤≥≡⇒→∼", 1) != std::u16string::npos &&
           text.find(u"://") == std::u16string::npos;
}

bool endsInEquationNumber(const TextLine& line) {
    const Word& last = line.words.back();
    const std::u16string text = last.text();
    return text.size() < 10 && text.starts_with(u'(') && text.ends_with(u')') &&
           (line.words.size() == 1 ||
            (isNumeric(last) && last.box.x.from - (&last - 1)->box.x.to > line.size));
}

std::optional<int> numberOf(std::u16string_view word) {
    constexpr std::size_t mostDigits = 6;
    if (word.empty() || word.size() > mostDigits ||
        word.find_first_not_of(u"0123456789") != std::u16string_view::npos) {
        return std::nullopt;
    }
    int number = 0;
    for (const char16_t digit : word) {
        number = number * 10 + (digit - u'0');
    }
    return number;
}

bool hasTrueBullet(const ListItem& label) {
    return label.suffix.size() == 1 && isOneOf(label.suffix[0], u"•◦‣⁃▪▫■●○◆◇❖▶►▸➢➤➔✓✔");
}

std::optional<ListItem> labelOf(const Word& word, double size) {
    constexpr std::size_t longestLabel = 5;
    if (word.letters.size() > longestLabel) {
        return std::nullopt;
    }
    const std::u16string text = word.text();
    if (text.size() > 1) {
        return numberLabelOf(text);
    }
    if (isOneOf(text[0], u"·*-–—") || hasTrueBullet({.suffix = text})) {
        return ListItem{.suffix = text};
    }
    return isUnreadDot(word.letters[0], size) ? std::optional(ListItem{.suffix = u"•"})
                                              : std::nullopt;
}

std::optional<ListItem> labelOf(const TextLine& line) {
    return line.words.size() > 1 ? labelOf(line.words.front(), line.size) : std::nullopt;
}

} // namespace cuneiform::layout
