#pragma once

#include "ocr/page.hpp"

namespace cuneiform::ocr {

/// The BCP 47 tag for a code of two or three letters, or for a tag. Empty for anything else.
std::string languageTagOf(std::string_view code);

/// The same for a name in English, as in "German" or "OldFrench".
std::string languageTagOfName(std::string_view name);

/// That of most of the page's letters. If the file states none, its script and its commonest words
/// tell.
std::string languageOf(const ReadPage& page);

/// The same by the text alone.
std::string evidentLanguageOf(const ReadPage& page);

/// Whether it has as many of some language's commonest words as prose does. Text that was read
/// upside down, or in the wrong script, has none.
bool showsALanguage(const ReadPage& page);

/// Tesseract's code for a tag of one of the commoner languages; empty for any other.
std::string codeOf(std::string_view tag);

} // namespace cuneiform::ocr
