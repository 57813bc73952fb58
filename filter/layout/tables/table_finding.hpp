#pragma once

#include "layout/tables/grid.hpp"

namespace cuneiform::layout {

/// Finds the tables among the lines, and takes their lines away.
std::vector<Grid> takeTables(std::vector<const TextLine*>& lines, const Evidence& evidence);

} // namespace cuneiform::layout
