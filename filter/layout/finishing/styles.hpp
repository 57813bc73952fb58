#pragma once

#include "model/document.hpp"

namespace cuneiform::layout {

/// Gives paragraphs that look alike one named style, and fills `document.styles`.
/// Each paragraph keeps its whole format; the emitter writes only what differs from the style.
void assignStyles(model::Document& document);

/// The typeface, size, weight and slant that most of the paragraph's glyphs have.
model::CharFormat mainFormatOf(const model::Paragraph& paragraph);

} // namespace cuneiform::layout
