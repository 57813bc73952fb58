#pragma once

#include "layout/structure/structure.hpp"
#include "layout/structure/type_fitting.hpp"

namespace cuneiform::layout {

/// Makes a paragraph of each cell's lines. The headings share a type and so do the other cells, and
/// a column's cells are aligned alike where they can be.
TextTable textTableOf(std::shared_ptr<const Grid> grid, const TypeFitter& fitter,
                      const FontMetrics& metrics);

} // namespace cuneiform::layout
