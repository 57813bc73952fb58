#pragma once

#include "layout/geometry/geometry.hpp"
#include "model/document.hpp"

namespace cuneiform::record {

/// The blocks that the engine found, from a page as read.
std::vector<layout::Rect> blocksOf(const model::Page& page);

} // namespace cuneiform::record
