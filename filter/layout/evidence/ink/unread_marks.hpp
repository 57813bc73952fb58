#pragma once

#include "layout/evidence/ink/ink.hpp"
#include "layout/evidence/text.hpp"
#include "layout/geometry/upright.hpp"

namespace cuneiform::layout {

/// Notes the words after which the scan has what may be a footnote's mark.
void findUnreadMarks(TextLines& lines, const Ink& ink, const Upright& upright);

} // namespace cuneiform::layout
