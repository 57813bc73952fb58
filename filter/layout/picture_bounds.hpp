#pragma once

#include "layout/corrections.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// Gives each picture a size that fits its page, from its pixels where the file states none.
void boundPictures(model::Page& page, Corrections& corrections);

} // namespace cuneiform::layout
