#pragma once

#include "layout/bounds/corrections.hpp"
#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// Makes paper, margins and columns possible, and gives a sheet's sections one paper.
void boundSheets(model::Page& page, Corrections& corrections);

/// Lengthens each sheet of a page that asks for it, until its content fits.
void growToFit(model::Page& page, const FontMetrics& metrics);

} // namespace cuneiform::layout
