#pragma once

#include "layout/bounds/corrections.hpp"
#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// Changes the values of paragraphs, frames and tables that would hide text or push it off the
/// page. The page's sheets must be bounded already.
void boundBlocks(model::Page& page, const FontMetrics& metrics, Corrections& corrections);

} // namespace cuneiform::layout
