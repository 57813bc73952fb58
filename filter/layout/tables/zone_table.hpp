#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/tables/grid.hpp"

namespace cuneiform::layout {

/// The table of a zone's lines. A hint gives none unless most of its rows have several short
/// entries.
/// @param lines at least one
std::optional<Grid> tableIn(const Zone& zone, std::vector<const TextLine*> lines,
                            const Evidence& evidence);

} // namespace cuneiform::layout
