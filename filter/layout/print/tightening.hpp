#pragma once

#include "images/bitmap.hpp"
#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// Fits the box of each word to its ink. One that was measured only shrinks; one that was guessed,
/// as in a PDF's hidden text or from a line's box, may also move.
void tightenBoxes(model::Page& page, const images::Bitmap& scan, const FontMetrics& metrics);

} // namespace cuneiform::layout
