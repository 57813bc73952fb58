#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/evidence/ink/ink.hpp"
#include "layout/geometry/upright.hpp"

namespace cuneiform::layout {

/// Tesseract reads a row of leader dots as letters, such as "Index....cceeee". Where the scan shows
/// nothing but dots, those letters are set aside as specks, so that the leader can be found. The
/// body's size is then measured without them.
void dropMisreadDots(Evidence& evidence, const Ink& ink, const Upright& upright,
                     const FontMetrics& metrics);

} // namespace cuneiform::layout
