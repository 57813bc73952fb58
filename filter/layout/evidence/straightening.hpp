#pragma once

#include "layout/evidence/text.hpp"

namespace cuneiform::layout {

/// Levels the lines where the paper was bent, so that they lean though the rest of the page does
/// not.
void straighten(TextLines& lines, double em);

} // namespace cuneiform::layout
