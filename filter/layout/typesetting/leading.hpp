#pragma once

#include "layout/metrics/font_metrics.hpp"

namespace cuneiform::layout {

/// A line spacing, and where Writer puts the lines with it.
struct Leading {
    model::LineSpacing spacing;
    double pitch = 0;
    double ascent = 0; ///< from a line's top to its baseline
};

/// One that grows with the type, so that lines do not collide when a user enlarges it.
Leading growingLeading(double pitch, const model::CharFormat& type, const FontMetrics& metrics);

Leading fixedLeading(double pitch);

} // namespace cuneiform::layout
