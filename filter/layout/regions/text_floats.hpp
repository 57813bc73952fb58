#pragma once

#include "layout/blocks/blocks.hpp"

namespace cuneiform::layout {

/// Takes the few words that stand on a picture, which belong to no column beside it.
BlockGroup takeLabels(BlockGroup& blocks, const Evidence& evidence);

/// Gathers floating text that stands together, so that it shares a frame.
std::vector<Region> groupFloats(BlockGroup floats, const std::vector<RegionBand>& bands,
                                const Evidence& evidence);

} // namespace cuneiform::layout
