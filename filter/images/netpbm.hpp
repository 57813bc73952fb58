#pragma once

#include "images/bitmap.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace cuneiform::images {

/// A PBM, PGM or PPM image, plain or raw. Empty if it is broken or too large.
/// The office has a decoder too, but it takes no more than 8 bits a sample.
Bitmap decodeNetpbm(std::span<const std::uint8_t> file);

/// The same for a page that a program has drawn, which is in colour even if the page has none. Such
/// a one comes out grey, or in black and white, and so takes less room and less of an engine's
/// time.
Bitmap decodeDrawnPage(std::vector<std::uint8_t> file);

} // namespace cuneiform::images
