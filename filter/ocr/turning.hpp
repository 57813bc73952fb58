#pragma once

#include "ocr/page.hpp"

namespace cuneiform::ocr {

/// The quarters, with the clock, that would make most of a page's lines run from left to right.
/// It is 0 for scripts that run another way by nature.
int turnsToUpright(const ReadPage& page);

/// Turns the page and the boxes of its lines and words.
void turn(ReadPage& page, int turns);

} // namespace cuneiform::ocr
