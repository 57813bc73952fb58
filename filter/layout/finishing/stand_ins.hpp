#pragma once

#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"

#include <functional>

namespace cuneiform::layout {

/// Layout measures a PDF's fonts as the standard ones of their kind, scaled to their widths. A font
/// that is installed needs no such scaling, but its lines may be higher, which the spacing makes up
/// for. Any other gets its stand-in after its own name.
/// @param hasFont may be empty, as may `lineHeightOf`
void nameStandIns(model::Document& document, const std::function<bool(const std::string&)>& hasFont,
                  const std::function<double(const std::string&)>& lineHeightOf,
                  const FontMetrics& metrics);

/// Remarks on each font that the document's scripts need and that is not installed.
void nameMissingFonts(model::Document& document,
                      const std::function<bool(const std::string&)>& hasFont);

} // namespace cuneiform::layout
