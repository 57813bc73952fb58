#pragma once

#include "layout/font_metrics.hpp"
#include "layout/scan/piece.hpp"

namespace cuneiform::layout {

/// Sets each paragraph's line pitch, shared between those that measure alike.
void findPitches(const std::vector<Piece*>& paragraphs);

/// Sets each paragraph's alignment, indents and tabs.
void findShapes(const std::vector<Piece*>& paragraphs);

/// Sets the depth and distance of the column's drop caps.
void findDropCaps(Stack& column, const FontMetrics& metrics);

} // namespace cuneiform::layout
