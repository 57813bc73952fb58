#pragma once

#include "images/image.hpp"

#include <optional>
#include <span>

namespace cuneiform::images {

/// @throws model::ReadError if the file is cut short, or its pixels fail their checksum
void checkPngChunks(std::span<const std::uint8_t> file);

/// Across and down; 0 if they are not stated.
/// @throws model::ReadError as `checkPngChunks` does
std::pair<double, double> dpiOfPng(std::span<const std::uint8_t> file);

/// The usual PNG scan: one bit a pixel, opaque and not interlaced. Nothing for any other, or if it
/// is too large. The office would give a byte for each pixel, and take far longer.
/// @throws model::ReadError if it is damaged
std::optional<Image> decodeBilevelPng(std::span<const std::uint8_t> file);

} // namespace cuneiform::images
