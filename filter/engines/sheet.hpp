#pragma once

#include "images/bitmap.hpp"

namespace cuneiform::engines {

/// What an engine is given.
struct Sheet {
    const images::Bitmap& pixels;
    double horizontalDpi = 0; ///< 0 if it is not known
    double verticalDpi = 0;
};

} // namespace cuneiform::engines
