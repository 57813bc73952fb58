#pragma once

#include "layout.hpp"
#include "layout/structure/hyphens.hpp"

namespace cuneiform::layout {

/// Rebuilds a page from its boxes, stage by stage, and sets its confidence.
/// @param image may be null
/// @return remarks on what was left out or had to be forced
std::vector<std::string> rebuildFromBoxes(model::Page& page, Mode mode,
                                          const model::ScanImage* image, const Lexicon& lexicon,
                                          const FontMetrics& metrics);

} // namespace cuneiform::layout
