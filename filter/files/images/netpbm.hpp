#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace cuneiform::files {

/// A PBM, PGM or PPM image, plain or raw, as a BMP file. Empty if it is broken or too large.
/// The office has a decoder too, but it takes no more than 8 bits a sample.
std::vector<std::uint8_t> decodeNetpbm(std::span<const std::uint8_t> file);

} // namespace cuneiform::files
