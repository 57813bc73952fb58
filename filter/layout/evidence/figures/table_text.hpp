#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/evidence/figures/blobs.hpp"

namespace cuneiform::layout {

/// Which lines are likely the cells of a table. Tables are found after pictures, so a chart that
/// stands next to one would otherwise take its cells for labels.
std::vector<bool> findTableText(const Evidence& evidence, const std::vector<Blob>& blobs);

} // namespace cuneiform::layout
