#pragma once

#include "ocr/page.hpp"

namespace cuneiform::ocr {

/// Whether Chinese or Japanese text has no blank between these words, unless the page has a gap.
bool meetUnspaced(const ReadWord& before, const ReadWord& word);

/// A gap of up to this many signs is within a stretch of text. A wider one is as between two cells.
inline constexpr double widestGapInSigns = 1.5;

/// Tesseract finds the ends of a stretch of Chinese or Japanese, but not the words within it: their
/// boxes overlap, or hold half a sign. Every sign is a square of one size, so on such a page this
/// works the boxes out from the stretch's ends.
/// @return whether it did
bool squareRoughBoxes(ReadPage& page);

} // namespace cuneiform::ocr
