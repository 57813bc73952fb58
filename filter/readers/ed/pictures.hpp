#pragma once

#include "model/document.hpp"
#include "readers/ed/fields.hpp"

#include <map>

namespace cuneiform::ed {

/// Gives the picture its file, or a fault.
void storeWmf(model::Picture& picture, Bytes wmf);

/// Reads the picture table. Each picture becomes a whole image file, or carries a fault.
/// Only the headers are checked here: the office decodes the pixels.
std::map<int, model::Picture> decodePictures(Bytes body);

} // namespace cuneiform::ed
