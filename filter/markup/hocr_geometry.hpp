#pragma once

#include "markup/read_page.hpp"

namespace cuneiform::markup {

/// OCRopus measures from the bottom of the page, though not in every version. This turns the boxes
/// over if the lines climb the page.
void measureFromTop(ReadPage& page);

/// Layout joins a drop cap that stands beside its lines. This joins those that have no place.
void joinUnplacedDropCaps(ReadPage& page);

} // namespace cuneiform::markup
