#pragma once

#include "ed/fields.hpp"
#include "model/document.hpp"

#include <map>

namespace cuneiform::ed {

/// Reads the picture table. Each picture becomes a whole image file, or carries a fault.
/// Only the headers are checked here: the office decodes the pixels.
std::map<int, model::Picture> decodePictures(Bytes body);

} // namespace cuneiform::ed
