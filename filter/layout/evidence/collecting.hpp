#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/geometry/upright.hpp"

namespace cuneiform::layout {

/// The page's words in the engine's own lines, and its figures, each with its place.
Evidence collect(const model::Page& page, const FontMetrics& metrics);

/// A line's words; those with no box are part of a neighbour. If none has one, nor has the only
/// word.
std::vector<Word> wordsOf(const model::Line& line, const Upright& upright,
                          const FontMetrics& metrics);

} // namespace cuneiform::layout
