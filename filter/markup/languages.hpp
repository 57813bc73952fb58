#pragma once

#include "markup/read_page.hpp"

namespace cuneiform::markup {

/// The BCP 47 tag for a code of two or three letters, or for a tag. Empty for anything else.
std::string languageTagOf(std::string_view code);

/// That of most of the page's letters. If the file states none, its script and its commonest words
/// tell.
std::string languageOf(const ReadPage& page);

} // namespace cuneiform::markup
