#pragma once

#include "images/bitmap.hpp"

#include <string>

namespace cuneiform::images {

/// A decoded file.
struct Image {
    Bitmap pixels;            ///< on white
    double horizontalDpi = 0; ///< as tagged, or 0
    double verticalDpi = 0;
    std::string name;       ///< of its file, for messages
    bool isThePage = false; ///< it lies in the file that has the words, so it is no other page's
    int turns = 0; ///< the quarters, with the clock, by which the file's pixels were turned
};

} // namespace cuneiform::images
