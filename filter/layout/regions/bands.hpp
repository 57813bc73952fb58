#pragma once

#include "layout/regions/columns.hpp"

namespace cuneiform::layout {

/// Cuts the page, from the top, wherever its columns change.
std::vector<BlockColumns> findBands(const BlockGroup& blocks, const Evidence& evidence);

} // namespace cuneiform::layout
