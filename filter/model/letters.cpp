#include "model/letters.hpp"

#include <utf8proc.h>

namespace cuneiform::model {

LetterClass lookUpClass(char16_t character) {
    switch (utf8proc_category(character)) {
    case UTF8PROC_CATEGORY_LU:
        return LetterClass::upperCase;
    case UTF8PROC_CATEGORY_LL:
        return LetterClass::lowerCase;
    case UTF8PROC_CATEGORY_LT:
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_LO:
    case UTF8PROC_CATEGORY_CS:
        return LetterClass::caseless;
    case UTF8PROC_CATEGORY_ND:
        return LetterClass::digit;
    default:
        return LetterClass::other;
    }
}

char16_t capitalOf(char16_t character) {
    return static_cast<char16_t>(utf8proc_toupper(character));
}

std::u16string foldCase(std::u16string text) {
    for (char16_t& character : text) {
        character = static_cast<char16_t>(utf8proc_tolower(character));
    }
    return text;
}

bool isRightToLeft(char16_t character) {
    const auto way = utf8proc_get_property(character)->bidi_class;
    return way == UTF8PROC_BIDI_CLASS_R || way == UTF8PROC_BIDI_CLASS_AL;
}

bool isUnspaced(char16_t character) {
    return (character >= 0x2E80 && character <= 0x9FFF) ||
           (character >= 0xF900 && character <= 0xFAFF) ||
           (character >= 0xFF01 && character <= 0xFF9F) || within(character, 0xD840, 0xD8BF);
}

std::u16string_view coreOf(std::u16string_view word) {
    const auto inCore = [](char16_t each) { return isLetterOrDigit(each) || each == u'~'; };
    while (!word.empty() && !inCore(word.front())) {
        word.remove_prefix(1);
    }
    while (!word.empty() && !inCore(word.back())) {
        word.remove_suffix(1);
    }
    return word;
}

} // namespace cuneiform::model
