#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// Gives paragraphs of one size one pitch, unless their lines plainly have their own.
void findPitches(const std::vector<TextParagraph*>& paragraphs);

} // namespace cuneiform::layout
