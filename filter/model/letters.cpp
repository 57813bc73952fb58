#include "model/letters.hpp"

#include <utf8proc.h>

#include <array>

namespace cuneiform::model {

namespace {

/// Layout asks this of every letter many times.
utf8proc_category_t categoryOf(char16_t character) {
    constexpr std::size_t commonest = 0x500; // Latin, Greek and Cyrillic
    static const auto known = [] {
        std::array<utf8proc_category_t, commonest> all{};
        for (std::size_t each = 0; each < commonest; ++each) {
            all.at(each) = utf8proc_category(static_cast<utf8proc_int32_t>(each));
        }
        return all;
    }();
    return character < commonest ? known[character] : utf8proc_category(character);
}

} // namespace

bool isLetter(char16_t character) {
    const utf8proc_category_t category = categoryOf(character);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

bool isDigit(char16_t character) {
    return categoryOf(character) == UTF8PROC_CATEGORY_ND;
}

bool isLowerCase(char16_t character) {
    return categoryOf(character) == UTF8PROC_CATEGORY_LL;
}

bool isUpperCase(char16_t character) {
    return categoryOf(character) == UTF8PROC_CATEGORY_LU;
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
           (character >= 0xFF01 && character <= 0xFF9F);
}

} // namespace cuneiform::model
