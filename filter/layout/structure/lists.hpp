#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// Makes list items of the paragraphs whose labels prove it, and takes the labels from their text.
void findLists(const std::vector<TextParagraph*>& paragraphs);

} // namespace cuneiform::layout
