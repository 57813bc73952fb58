#pragma once

#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// Writer formats a table over and over if the document opens in its heading, and the heading
/// repeats on a later sheet. A paragraph of one point before such a table halves the time.
void precedeLongTable(model::Page& firstPage, const FontMetrics& metrics);

} // namespace cuneiform::layout
