#pragma once

#include "model/document.hpp"

namespace cuneiform::layout {

/// Leaves one column in reading order: no frames, and no spacing that only served the page's look.
void makePlain(model::Page& page);

} // namespace cuneiform::layout
