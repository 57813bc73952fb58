#pragma once

#include "model/region.hpp"

#include <string>

namespace cuneiform::model {

/// Text that was read, and is not in the document.
struct LeftOut {
    std::u16string text;
    PixelBox box;
};

/// What layout reports of a page, for the warnings and the review data.
struct Findings {
    double confidence = 1;           ///< from 0 to 1; it is 1 where the file's own layout is used
    std::vector<ScanRegion> regions; ///< as layout took the page, in reading order
    std::vector<LeftOut> leftOut;
    /// Words that were read, and that Writer shows by other means than text: labels, running lines,
    /// marks of notes, and words in pictures.
    std::vector<LeftOut> besideText;
};

} // namespace cuneiform::model
