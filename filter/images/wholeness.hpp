#pragma once

#include "files/fields.hpp"

namespace cuneiform::images {

/// The office decodes what it can of a damaged image and says nothing. This finds the damage that
/// a PNG, JPEG, TIFF or BMP file shows without being decoded.
/// @param page of a TIFF, from 1
/// @throws model::ReadError
void checkWhole(files::Bytes image, int page);

} // namespace cuneiform::images
