#pragma once

#include "layout/layout.hpp"
#include "layout/scan/piece.hpp"

namespace cuneiform::layout {

/// Makes the page's sections and frames from an arrangement whose paragraphs are settled.
void compose(const Arrangement& arrangement, Mode mode, model::Page& page,
             const FontMetrics& metrics);

} // namespace cuneiform::layout
