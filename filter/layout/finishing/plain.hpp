#pragma once

#include "model/document.hpp"

namespace cuneiform::layout {

/// Leaves one column in reading order: no frames, and no spacing that only served the page's look.
void makePlain(model::Page& page);

/// Puts what each frame holds where the frame is anchored, and changes nothing else.
void dissolveFrames(model::Page& page);

} // namespace cuneiform::layout
