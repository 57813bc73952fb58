#pragma once

#include "layout/tables/grid.hpp"

namespace cuneiform::layout {

/// Gives each cell the rules along its edges.
void setBorders(Grid& grid, const Ruling& ruling);

/// Shades the cells that are darker than the paper round the table.
void shade(Grid& grid, const Tones& tones);

} // namespace cuneiform::layout
