#pragma once

#include "layout/book/folios.hpp"
#include "layout/metrics/font_metrics.hpp"
#include "layout/structure/hyphens.hpp"

namespace cuneiform::layout {

/// Each page's running line at one edge. Pages of one side share their places and type, and a
/// reading that is plainly wrong gives way to that of the pages around.
/// @param running whether each page's row at that edge is one
std::vector<std::optional<model::RunningLine>> runningLinesOf(const std::vector<PageEdges>& pages,
                                                              const std::vector<PageFolio>& folios,
                                                              const std::vector<bool>& running,
                                                              Edge edge, const Lexicon& lexicon,
                                                              const FontMetrics& metrics);

} // namespace cuneiform::layout
