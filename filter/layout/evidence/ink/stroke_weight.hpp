#pragma once

#include "layout/evidence/ink/ink.hpp"
#include "layout/evidence/text.hpp"
#include "layout/geometry/upright.hpp"

namespace cuneiform::layout {

/// Corrects bold by how thick the strokes are on the scan, beside those of the body text.
void weighStrokes(TextLines& lines, const Ink& ink, const Upright& upright, double em);

} // namespace cuneiform::layout
