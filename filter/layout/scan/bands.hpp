#pragma once

#include "layout/scan/piece.hpp"

namespace cuneiform::layout {

/// Sorts pieces into bands of columns, in reading order. What fits no such order floats.
Arrangement arrange(Pieces pieces);

} // namespace cuneiform::layout
