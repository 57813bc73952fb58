#pragma once

#include "layout/layout.hpp"

namespace cuneiform::layout {

/// Replaces the page's stated layout with the one that its glyph boxes show.
/// Leaves a page alone that has too few boxes to trust.
/// @return whether the boxes could be trusted
bool rebuildFromBoxes(model::Page& page, Mode mode, const FontMetrics& metrics);

} // namespace cuneiform::layout
