#pragma once

#include "model/region.hpp"

#include <optional>
#include <vector>

namespace cuneiform::layout {

/// Changes to a page's list of regions, which keep its reading order.

using ScanRegions = std::vector<model::ScanRegion>;

/// Cuts flowing text above and below each region that was put across it.
ScanRegions untangled(ScanRegions regions, double skew);

/// Cuts a region in two along a line, or gives a table a divider there, which also cuts its merged
/// cells. A line on a divider that the table has does only that.
/// @param level the line runs from left to right
void divide(ScanRegions& regions, std::size_t index, bool level, int at, double skew);

/// Makes one cell of those that the box reaches into. False if those are fewer than two.
bool mergeCells(model::ScanRegion& table, const model::PixelBox& box);

/// Undoes each merged cell that the box reaches into. False if there is none.
bool splitCells(model::ScanRegion& table, const model::PixelBox& box);

/// Gives a table the merged cells that it had, cut at each divider that is new.
void inheritMerges(model::ScanRegion& table, const model::ScanRegion& before);

/// Makes one region of several, with the kind and the place of the first.
/// @param indices in rising order
void merge(ScanRegions& regions, const std::vector<std::size_t>& indices);

/// Adds a region in place of those that lie mostly within it.
void impose(ScanRegions& regions, const model::ScanRegion& region);

} // namespace cuneiform::layout
