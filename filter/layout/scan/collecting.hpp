#pragma once

#include "layout/scan/piece.hpp"

namespace cuneiform::layout {

struct Measured {
    Pieces pieces; ///< in the file's order
    std::vector<model::Frame> unmeasuredFrames;
};

/// Takes the blocks out of the page's sections, and gives each its place.
Measured takePieces(model::Page& page);

} // namespace cuneiform::layout
