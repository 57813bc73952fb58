#pragma once

#include <string_view>

namespace cuneiform::ed {

inline constexpr int russian = 3;
inline constexpr int russianAndEnglish = 7;

struct Language {
    std::string_view tag; ///< BCP 47
    int codePage = 1252;
    bool withEnglish = false; ///< recognised together with English
};

/// English for a number that the engine does not define.
const Language& languageOf(int number);

/// The engine leaves a few signs at its own codes, where a Windows code page has others.
char16_t signMeantBy(char16_t character, int pageNumber);

/// The language of a glyph that is tagged `number`, on a page recognised as `pageNumber`.
std::string_view languageOfGlyph(int number, int pageNumber, int codePage);

} // namespace cuneiform::ed
