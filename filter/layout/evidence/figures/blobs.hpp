#pragma once

#include "layout/evidence/ink/ink.hpp"
#include "layout/geometry/upright.hpp"

#include <vector>

namespace cuneiform::layout {

/// Ink that hangs together.
struct Blob {
    model::PixelBox pixels;
    Rect box;
    double cover = 0; ///< the share of its box that is ink

    double shortSide() const { return std::min(box.x.length(), box.y.length()); }
    double longSide() const { return std::max(box.x.length(), box.y.length()); }
};

/// Letters of a word make one blob, and words of a line seldom do.
std::vector<Blob> blobsOf(const Ink& ink, double em, const Upright& upright);

} // namespace cuneiform::layout
