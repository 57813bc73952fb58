#pragma once

#include "images/bitmap.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace cuneiform::images {

/// A PBM, PGM or PPM image, plain or raw. Empty if it is broken or too large.
/// The office has a decoder too, but it takes no more than 8 bits a sample.
Bitmap decodeNetpbm(std::span<const std::uint8_t> file);

} // namespace cuneiform::images
