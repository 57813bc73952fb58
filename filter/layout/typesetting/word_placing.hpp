#pragma once

#include "layout/typesetting/set_text.hpp"

namespace cuneiform::layout {

/// For the exact layout: gives each word its place and width, and each line a hard end. A line that
/// is off the pitch or the edge of those before it starts a paragraph.
std::vector<SetText> placeWords(const TextParagraph& text, Span column, const FontMetrics& metrics);

/// Widens each column to hold all its lines, with some to spare for a font that is a little wider.
void widenColumns(Structure& structure);

} // namespace cuneiform::layout
