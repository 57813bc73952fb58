#pragma once

#include <string>

/// Letter cases and classes, from Unicode's data.
namespace cuneiform::model {

bool isLetter(char16_t character);
bool isDigit(char16_t character);
bool isLowerCase(char16_t character);
bool isUpperCase(char16_t character);

inline bool isLetterOrDigit(char16_t character) {
    return isLetter(character) || isDigit(character);
}

bool isRightToLeft(char16_t character);
/// Of Chinese or Japanese, which put no blanks between words.
bool isUnspaced(char16_t character);

char16_t capitalOf(char16_t character);

/// One character for each, so that positions in the text still hold.
std::u16string foldCase(std::u16string text);

} // namespace cuneiform::model
