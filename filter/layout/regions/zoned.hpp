#pragma once

#include "layout/blocks/blocks.hpp"
#include "layout/tables/grid.hpp"

namespace cuneiform::layout {

/// Takes out the lines of each given zone, as its region. An empty zone has none.
std::vector<Region> takeGivenRegions(std::vector<const TextLine*>& lines, const Evidence& evidence);

/// Takes out the lines of the tables that the file hints at.
std::vector<Grid> takeHintedTables(std::vector<const TextLine*>& lines, const Evidence& evidence);

Region tableRegionOf(Grid grid);

} // namespace cuneiform::layout
