#pragma once

#include "images/bitmap.hpp"
#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// Gives a page's words what the scan shows and the file does not state: tight boxes, family,
/// weight, slant, raised figures and colour. An ED page states them all.
void readPrint(model::Page& page, const images::Bitmap& scan, const FontMetrics& metrics);

} // namespace cuneiform::layout
