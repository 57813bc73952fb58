#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/evidence/ink/ink.hpp"

namespace cuneiform::layout {

/// Takes the dots, dashes and rules that follow a word on its line, and makes them its leader. Text
/// that a leader reaches joins that line.
/// @param ink shows dots that the engine did not read, and loses them; may be null
void findLeaders(Evidence& evidence, Ink* ink, const Upright& upright, const FontMetrics& metrics);

} // namespace cuneiform::layout
