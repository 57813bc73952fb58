#pragma once

#include "layout/blocks/blocks.hpp"

namespace cuneiform::layout {

/// Takes out the numbers that count the lines of the text beside them.
std::vector<const TextLine*> takeLineNumbers(std::vector<const TextLine*>& lines,
                                             const Evidence& evidence);

/// Takes out the scraps of the facing page that show at the scan's edge.
BlockGroup takeFacingPage(BlockGroup& blocks, const Evidence& evidence);

} // namespace cuneiform::layout
