#pragma once

#include "layout/tables/grid.hpp"

namespace cuneiform::layout {

/// Leaves the grid with these merged cells and no others. Each word goes to the cell that it stands
/// in.
/// @param merges each takes the cells whose middles it holds; of two that meet, the first counts
/// @param room the table's region, which no merge reaches beyond
void imposeMerges(Grid& grid, const std::vector<Rect>& merges, const Rect& room,
                  const Ruling& ruling);

} // namespace cuneiform::layout
