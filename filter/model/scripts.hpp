#pragma once

#include <string_view>

namespace cuneiform::model {

/// A script that the standard fonts lack, or for which Writer has a font and a language apart.
struct OtherScript {
    std::string_view languages; ///< that use it, each between blanks
    std::string_view serifFont;
    std::string_view sansFont;
    std::string_view likeliest; ///< the language of a page in it that names none
    char16_t first = 0;
    char16_t last = 0;

    /// Writer calls the rest "complex".
    bool isAsian() const { return first >= 0x2E80; }
};

/// Null for a language that is written in Latin, Greek or Cyrillic letters.
const OtherScript* otherScriptOf(std::string_view languageTag);
const OtherScript* otherScriptOf(char16_t letter);

bool holdsAsianLetters(std::u16string_view text);

} // namespace cuneiform::model
