#pragma once

#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"

#include <set>

namespace cuneiform::layout {

using Typefaces = std::set<model::Typeface>;

/// Gives each font of a page the installed typeface of its family whose words have most nearly the
/// proportions of the boxes. Type then keeps its true size, and needs little squeezing.
/// @param favoured those of the page before, which a rival must clearly beat
/// @return those that it gave, or kept for a family that the page lacks
Typefaces chooseTypefaces(model::Page& page, const Typefaces& installed, Typefaces favoured,
                          const FontMetrics& metrics);

} // namespace cuneiform::layout
