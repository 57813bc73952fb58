#pragma once

#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// Moves a page's text into its text areas, as far as they will hold it. Writer cannot let text run
/// from frames on into the body, so the rest starts there on the next sheet, with a whole
/// paragraph.
void fillLinkedAreas(model::Page& page, const FontMetrics& metrics);

/// For text that cannot be fixed to sheets: pictures go after the text, and the areas go.
void dropAreas(model::Page& page);

} // namespace cuneiform::layout
