#pragma once

#include "layout/print/word_image.hpp"

namespace cuneiform::layout {

/// What a word's strokes show of its type. Lengths are in ems.
struct Strokes {
    double stem = 0;     ///< the width of the upright ones; 0 if there are none
    double hairline = 0; ///< the height of the level ones

    double slant = 0; ///< from about -1 for plainly upright to 1 for plainly italic
};

/// @param em in pixels
/// @param baseline a row of the image
/// @param skew of the scan, which leans its letters
Strokes strokesIn(const WordImage& word, double em, double baseline, double skew);

/// How many pixels at the word's end have ink only well above the baseline.
int raisedEndOf(const WordImage& word, double em, double baseline);

} // namespace cuneiform::layout
