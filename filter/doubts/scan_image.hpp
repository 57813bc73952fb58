#pragma once

#include "model/document.hpp"

#include <span>
#include <string>
#include <vector>

namespace cuneiform::doubts {

using ImageFile = std::vector<std::uint8_t>;

/// A BMP of the boxes with a little of their lines, one under another, and the boxes tinted.
/// Empty if the scan is not an uncompressed BMP, or the boxes are off it.
/// @param zoom under 1 to show more of the page
/// @param statedWidth of the scan that the boxes were measured on; 0 if this very one
ImageFile cutOut(std::span<const std::uint8_t> scanBmp, const std::vector<model::PixelBox>& boxes,
                 int statedWidth, double zoom = 1);

/// A BMP of the whole paper, with the scan on it upright, in its place, with its black in `ink`.
ImageFile backdrop(std::span<const std::uint8_t> scanBmp, const model::Scan& stated,
                   model::Size paper, model::Colour ink = {0x96BEF0});

} // namespace cuneiform::doubts
