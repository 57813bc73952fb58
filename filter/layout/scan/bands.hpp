#pragma once

#include "layout/scan/piece.hpp"

namespace cuneiform::layout {

/// Sorts pieces into bands of columns, in reading order. What fits no such order floats.
Arrangement arrange(Pieces pieces);

/// Moves what floats into the column beside it, before the first piece that starts no higher.
void sinkFloats(Arrangement& arrangement);

} // namespace cuneiform::layout
