#pragma once

#include "layout/geometry/geometry.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// A sheet, and where the scan's top left corner lies on it.
struct Paper {
    model::Size size;
    double left = 0;
    double top = 0;
};

/// The scan's own size, or a standard one close to it. A small clipping keeps the stated paper.
/// @param content what must be on the sheet, on the scan
Paper choosePaper(const model::Page& page, const Rect& content, std::size_t lines);

std::optional<model::Size> standardSizeNear(model::Size scan);

} // namespace cuneiform::layout
