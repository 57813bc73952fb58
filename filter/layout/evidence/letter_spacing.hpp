#pragma once

#include "layout/evidence/text.hpp"

namespace cuneiform::layout {

/// The engine finds blanks between letters that are set apart. This gives such a line its words.
void joinSpacedLetters(TextLine& line, const FontMetrics& metrics);

} // namespace cuneiform::layout
