#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// Sets each paragraph's alignment, indents, tab stops and drop cap.
void findShapes(const std::vector<TextParagraph*>& paragraphs, const FontMetrics& metrics);

} // namespace cuneiform::layout
