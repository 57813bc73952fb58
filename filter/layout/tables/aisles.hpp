#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/tables/grid.hpp"

namespace cuneiform::layout {

/// The boxed tables that stand side by side in these rows, from the left. None if the rows are one
/// table.
std::vector<Grid> tablesSideBySide(const TextRows& rows, const Ruling& ruling,
                                   const Evidence& evidence);

} // namespace cuneiform::layout
