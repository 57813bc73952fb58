#pragma once

#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// Where only words have boxes, their widths still show typewriting: it gives each letter the same
/// room. Such paragraphs get the face of a typewriter.
void findFixedPitch(model::Page& page, const FontMetrics& metrics);

} // namespace cuneiform::layout
