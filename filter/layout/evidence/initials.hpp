#pragma once

#include "layout/evidence/text.hpp"

namespace cuneiform::layout {

/// Makes each drop cap the start of the word at its top right, wherever the engine put it.
void attachInitials(TextLines& lines, double em, const FontMetrics& metrics);

} // namespace cuneiform::layout
