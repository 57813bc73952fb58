#pragma once

#include "files/fields.hpp"
#include "model/scan_image.hpp"

#include <optional>

namespace cuneiform::files {

/// The usual TIFF scan: strips in Group 4 coding, which stay at one bit a pixel. Nothing for any
/// other, or if it is too large.
/// @param page from 1
/// @throws model::ReadError if it is damaged
std::optional<model::ScanImage> decodeFaxTiff(Bytes file, int page);

} // namespace cuneiform::files
