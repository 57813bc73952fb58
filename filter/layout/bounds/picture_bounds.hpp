#pragma once

#include "layout/bounds/corrections.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// Gives each picture a size above zero, from its pixels where the file states none.
void sizePictures(model::Page& page);

/// Shrinks each picture to fit its paper.
void boundPictures(model::Page& page, Corrections& corrections);

/// Makes each plain bitmap a PNG or JPEG file.
void packPictures(model::Page& page);

} // namespace cuneiform::layout
