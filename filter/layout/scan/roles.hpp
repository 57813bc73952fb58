#pragma once

#include "layout/scan/piece.hpp"

namespace cuneiform::layout {

/// Finds the headings, with their levels, and the captions.
void findRoles(Arrangement& arrangement);

/// Makes lists of paragraphs that plainly are. Their labels move from the text into the list.
void findLists(Arrangement& arrangement);

} // namespace cuneiform::layout
