#pragma once

#include "layout/blocks/region.hpp"

namespace cuneiform::layout {

const char* nameOf(Region::Kind kind);

/// From the top.
using RegionColumn = std::vector<Region>;

/// Columns that stand side by side, across the page.
struct RegionBand {
    std::vector<RegionColumn> columns;
    bool ruled = false; ///< there are lines between the columns
};

/// A page in reading order: band by band, and in each, column by column.
struct Regions {
    std::vector<RegionBand> bands; ///< never empty
    std::vector<Region> floats;    ///< what has no place in that order
};

Regions findRegions(const Evidence& evidence);

Rect boxOf(const RegionColumn& column);
Rect boxOf(const RegionBand& band);

} // namespace cuneiform::layout
