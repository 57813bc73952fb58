#pragma once

#include "layout/font_metrics.hpp"
#include "layout/scan/piece.hpp"

namespace cuneiform::layout {

/// Fixes every line and word of the page at its place: lines end in breaks, spaces stretch, and a
/// paragraph is cut wherever its lines leave an even pitch or a common left edge.
void pinWords(Arrangement& arrangement, const FontMetrics& metrics);

} // namespace cuneiform::layout
