#include "model/letters.hpp"

#include <array>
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

bool isMark(char16_t character) {
    return utf8proc_category(character) == UTF8PROC_CATEGORY_MN;
}

std::u16string plainLettersOf(char16_t character) {
    std::array<utf8proc_int32_t, 20> parts{character};
    int bound = 0;
    const bool isForm = within(character, 0xFB00, 0xFDFF) || within(character, 0xFE70, 0xFEFC);
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_COMPAT | UTF8PROC_COMPOSE);
    auto count =
        isForm ? utf8proc_decompose_char(character, parts.data(), parts.size(), options, &bound)
               : 1;
    count = isForm ? utf8proc_normalize_utf32(parts.data(), count, options) : 1;
    std::u16string letters(parts.begin(), parts.begin() + count);
    std::erase(letters, u' ');
    return letters.empty() ? std::u16string{character} : letters;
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
