#pragma once

#include "images/bitmap.hpp"

namespace cuneiform::images {

/// A JPEG file for a photograph, and a PNG file for line art, flat colours and anything small.
std::vector<std::uint8_t> packed(const Bitmap& pixels);

std::vector<std::uint8_t> packedWithoutLoss(const Bitmap& pixels);

} // namespace cuneiform::images
