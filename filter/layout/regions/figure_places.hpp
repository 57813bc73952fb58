#pragma once

#include "layout/regions/regions.hpp"

namespace cuneiform::layout {

/// Puts each figure and level rule into a column that has room for it. A picture that has none
/// floats; a rule from the scan that has none is left out.
void placeFigures(std::vector<Figure> figures, const std::vector<Rule>& rules,
                  const Evidence& evidence, Regions& regions);

} // namespace cuneiform::layout
