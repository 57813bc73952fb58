#pragma once

#include "files/fields.hpp"
#include "images/image.hpp"

#include <optional>

namespace cuneiform::images {

/// The usual TIFF scan: strips in Group 4 coding, which stay at one bit a pixel. Nothing for any
/// other, or if it is too large.
/// @param page from 1
/// @throws model::ReadError if it is damaged
std::optional<Image> decodeFaxTiff(files::Bytes file, int page);

} // namespace cuneiform::images
