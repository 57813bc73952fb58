#pragma once

#include "files/fields.hpp"

namespace cuneiform::programs {

/// Decodes a JP2 file or a bare code stream.
/// @throws Failure, also for one of more than `mostPixels`
std::vector<std::uint8_t> netpbmOfJpeg2000(files::Bytes file, std::int64_t mostPixels);

} // namespace cuneiform::programs
