#pragma once

#include "files/fields.hpp"
#include "images/bitmap.hpp"

/// The form in which the office and the engines take and give pixels.
namespace cuneiform::images {

/// Empty unless the file is whole and uncompressed.
Bitmap decodeBmp(files::Bytes file);

std::vector<std::uint8_t> encodeBmp(const Bitmap& pixels);

} // namespace cuneiform::images
