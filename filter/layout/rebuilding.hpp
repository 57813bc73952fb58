#pragma once

#include "layout/analysis.hpp"

namespace cuneiform::layout {

/// Sets a page as its analysis has it, and gives it its regions and its confidence.
/// @return remarks on what was left out or had to be forced
std::vector<std::string> rebuildFromBoxes(model::Page& page, Analysis& analysis, Mode mode,
                                          Book& book, const FontMetrics& metrics, const Host& host);

} // namespace cuneiform::layout
