#pragma once

#include "layout/typesetting/set_text.hpp"

namespace cuneiform::layout {

/// Changes a size by half a point where that makes most of its lines break as on the scan.
void fitSizes(const std::vector<TextParagraph*>& paragraphs, const model::Page& page,
              const FontMetrics& metrics);

/// Makes the paragraph take the scan's lines, by the mildest means that will do.
SetText copyfit(const TextParagraph& text, const model::Page& page, const FontMetrics& metrics);

} // namespace cuneiform::layout
