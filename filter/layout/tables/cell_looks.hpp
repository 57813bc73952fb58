#pragma once

#include "layout/tables/grid.hpp"

namespace cuneiform::layout {

/// Gives each cell the rules along its edges.
void setBorders(Grid& grid, const Ruling& ruling);

/// Shades the cells that lie on a tint, or are darker than the paper round the table.
void shade(Grid& grid, const Evidence& evidence);

} // namespace cuneiform::layout
