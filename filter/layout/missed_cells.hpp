#pragma once

#include "images/bitmap.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// The print in the cells of a page's tables that its engine passed over.
std::vector<model::PixelBox> missedCellsOf(const model::Page& page, const images::Bitmap& scan);

} // namespace cuneiform::layout
