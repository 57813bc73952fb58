#pragma once

#include "layout/tables/grid.hpp"

namespace cuneiform::layout {

/// Grows a ruled table over the rows and columns round it in which nothing was read, as on a form.
/// @param room that it stays within
/// @param taken by other tables
void addBlankCells(Grid& grid, const Evidence& evidence, const Rect& room,
                   const std::vector<Rect>& taken = {});

} // namespace cuneiform::layout
