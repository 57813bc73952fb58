#pragma once

#include "layout/evidence/text.hpp"

namespace cuneiform::layout {

/// Levels the lines that still lean on the upright page, because the paper was bent.
void straighten(TextLines& lines, double em);

} // namespace cuneiform::layout
