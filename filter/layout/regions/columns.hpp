#pragma once

#include "layout/blocks/blocks.hpp"

namespace cuneiform::layout {

struct BlockColumns {
    std::vector<BlockGroup> columns; ///< from the left
    BlockGroup floats;               ///< what crosses a gutter, or stands beside its column's text
};

/// The columns that leave least of these blocks floating.
BlockColumns findColumns(const BlockGroup& blocks, double em);

} // namespace cuneiform::layout
