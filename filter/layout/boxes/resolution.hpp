#pragma once

#include "images/image.hpp"
#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"

#include <memory>

namespace cuneiform::layout {

/// The engine raises a resolution under 200 dpi, or guesses one, for each axis alone. This puts in
/// the scan's tag if that is plausible, or else what the page's proportions and glyphs show.
/// @param image may be null
/// @return a warning, if the file was overruled
std::optional<std::string> correctResolution(model::Page& page, const images::Image* image,
                                             const FontMetrics& metrics);

} // namespace cuneiform::layout
