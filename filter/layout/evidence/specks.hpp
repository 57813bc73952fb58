#pragma once

#include "layout/evidence/evidence.hpp"

namespace cuneiform::layout {

/// Whether the line is beyond doubt printed text, whatever stands round it.
bool isCredible(const TextLine& line, double em);

/// Moves what the engine read from dirt, halftones and drawings from `lines` to `specks`.
void removeSpecks(Evidence& evidence, const std::vector<Rect>& pictures);

} // namespace cuneiform::layout
