#pragma once

#include "ocr/page.hpp"

namespace cuneiform::markup {

/// Makes the parts of each divided word spell the whole that the file gives. That may keep the
/// hyphen, or differ where the word was divided, as in "Zuk-ker" for "Zucker".
void spellDividedWords(ReadPage& page);

} // namespace cuneiform::markup
