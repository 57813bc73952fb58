#pragma once

#include "layout/typesetting/galley.hpp"
#include "layout/typesetting/set_text.hpp"

namespace cuneiform::layout {

/// Condenses each line that is too long, and widens the blanks of each that would take in the next
/// word. A line keeps its end only where that would show too much.
Fallback fitEachLine(model::Paragraph& paragraph, const Galley& galley);

/// Condenses the first line until each field ends before the next tab stop.
/// @param measure of that line, from the column's left edge
Fallback fitBetweenTabs(model::Paragraph& paragraph, Span measure, const FontMetrics& metrics);

} // namespace cuneiform::layout
