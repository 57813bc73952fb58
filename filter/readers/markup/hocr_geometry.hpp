#pragma once

#include "ocr/page.hpp"

namespace cuneiform::markup {

/// OCRopus measures from the bottom of the page, though not in every version. This turns the boxes
/// over if the lines climb the page.
void measureFromTop(ReadPage& page);

/// Makes each stated drop cap the start of the word that follows it.
void joinDropCaps(ReadPage& page);

} // namespace cuneiform::markup
