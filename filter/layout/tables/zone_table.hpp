#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/tables/grid.hpp"

namespace cuneiform::layout {

/// The table of a zone's lines. A hint gives none unless most of its rows have several short
/// entries.
/// @param lines at least one
std::optional<Grid> tableIn(const Zone& zone, std::vector<const TextLine*> lines,
                            const Evidence& evidence);

/// The table of lines that rules show to be one, if they fall into columns at all.
std::optional<Grid> ruledOffTableOf(std::vector<const TextLine*> lines, const Rect& rules,
                                    const Evidence& evidence);

} // namespace cuneiform::layout
