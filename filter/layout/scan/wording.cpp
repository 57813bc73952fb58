#include "layout/scan/wording.hpp"

#include "model/text.hpp"

#include <string_view>

namespace cuneiform::layout {
namespace {

using model::ListItem;
using model::within;

bool isOneOf(char16_t character, std::u16string_view characters) {
    return characters.find(character) != std::u16string_view::npos;
}

/// An old page has no bullet, and gives a glyph that it could not read instead.
bool isUnreadDot(const ScanLine& line) {
    const Rect& ink = line.marks.front().ink;
    return line.line.runs.front().glyphs.front().unrecognised && ink.y.length() < 0.6 * line.size &&
           std::abs(ink.x.length() / ink.y.length() - 1) < 0.35;
}

std::optional<ListItem> numberLabelOf(std::u16string_view word) {
    ListItem item;
    if (word.starts_with(u'(')) {
        item.prefix = u"(";
        word.remove_prefix(1);
    }
    if (word.size() < 2 || word.size() > 4 || !isOneOf(word.back(), u".)")) {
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
    if (word[0] == u'0' || word.find_first_not_of(u"0123456789") != std::u16string_view::npos) {
        return std::nullopt;
    }
    item.label = ListItem::Label::arabic;
    item.number = 0;
    for (const char16_t digit : word) {
        item.number = item.number * 10 + (digit - u'0');
    }
    return item;
}

} // namespace

bool startsInLowerCase(const ScanLine& line) {
    return model::isLowerCase(line.marks.front().character);
}

bool endsSentence(const ScanLine& line) {
    return model::endsSentence(textOf(line.line));
}

bool endsInHyphen(const ScanLine& line) {
    return line.marks.back().character == u'-' && !line.marks.back().startsWord;
}

std::optional<ListItem> labelOf(const ScanLine& line) {
    std::u16string word;
    for (const Mark& mark : line.marks) {
        if (mark.startsWord && !word.empty()) {
            break;
        }
        word.push_back(mark.character);
    }
    if (word.size() == line.marks.size()) {
        return std::nullopt;
    }
    if (word.size() > 1) {
        return numberLabelOf(word);
    }
    if (isOneOf(word[0], u"•·*-–—")) {
        return ListItem{.suffix = word};
    }
    return isUnreadDot(line) ? std::optional(ListItem{.suffix = u"•"}) : std::nullopt;
}

} // namespace cuneiform::layout
