#pragma once

#include "layout/evidence/evidence.hpp"

#include <functional>

namespace cuneiform::layout {

/// Whether the line is beyond doubt printed text, whatever stands round it.
bool isCredible(const TextLine& line, double em);

/// On a clean page the engine reads all text well. What it hardly believes itself, however long, is
/// something else, such as turned labels that it read across.
bool isGarbled(const TextLine& line, const Evidence& evidence);

/// Moves the lines that fail a test to `specks`. The test sees them all in their places.
void setAside(Evidence& evidence, const std::function<bool(std::size_t line)>& isSpeck);

/// Moves the huge words that an engine is unsure of to `specks`. It reads them in the bars of
/// charts.
void removeGiants(Evidence& evidence);

/// Moves what the engine read from dirt, halftones and drawings from `lines` to `specks`.
void removeSpecks(Evidence& evidence, const std::vector<Rect>& pictures);

} // namespace cuneiform::layout
