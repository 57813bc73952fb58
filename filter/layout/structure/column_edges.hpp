#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// Where the column's lines start and end, but for a few that stick out a little.
Span edgesOf(const ColumnContent& column);

/// Sets the edges of every column, so that those which are meant to be alike are.
void findColumnEdges(std::vector<BandContent>& bands);

} // namespace cuneiform::layout
