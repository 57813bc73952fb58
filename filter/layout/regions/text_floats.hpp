#pragma once

#include "layout/regions/blocks.hpp"

namespace cuneiform::layout {

/// Gathers floating text that stands together, so that it shares a frame.
std::vector<Region> groupFloats(BlockGroup floats, const std::vector<RegionBand>& bands,
                                const Evidence& evidence);

} // namespace cuneiform::layout
