#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// For the plain layout: the page's blocks in reading order. A paragraph that runs on in another
/// column, or past a picture, a caption or a footnote, is whole, and what floats comes between
/// paragraphs.
model::Blocks runningTextOf(const Structure& structure);

} // namespace cuneiform::layout
