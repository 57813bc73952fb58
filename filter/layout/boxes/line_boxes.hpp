#pragma once

#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// Where only a line has a box, gives each word the part of it that it would fill in the stated
/// face.
void shareOutLineBoxes(model::Page& page, const FontMetrics& metrics);

/// Some engines give every word the height of its line, or more than the lines leave. This cuts
/// such boxes down to where the ink is likely to be.
void trimLooseBoxes(model::Page& page, const FontMetrics& metrics);

} // namespace cuneiform::layout
