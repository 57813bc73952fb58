#pragma once

#include "images/bitmap.hpp"
#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// Tesseract reads a bullet as "e", "@" or the like. Where the scan has a solid dot or square in
/// the box of such a word, this makes it a bullet.
void readBullets(model::Page& page, const images::Bitmap& scan, const FontMetrics& metrics);

} // namespace cuneiform::layout
