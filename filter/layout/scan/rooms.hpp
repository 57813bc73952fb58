#pragma once

#include "layout/scan/piece.hpp"

namespace cuneiform::layout {

/// Sets the edges of columns, the clearance of floats, and from both the room of every line.
void findRooms(Arrangement& arrangement);

} // namespace cuneiform::layout
