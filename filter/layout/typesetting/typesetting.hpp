#pragma once

#include "layout/typesetting/set_column.hpp"

namespace cuneiform::layout {

/// Gives the page the sections, frames and spacing that make Writer set it as it was printed.
/// @param unplacedFrames from the scan's corner
/// @param exact every word in its place, and no flowing text
Tally typeset(Structure structure, std::vector<model::Frame> unplacedFrames, bool exact,
              model::Page& page, const FontMetrics& metrics);

} // namespace cuneiform::layout
