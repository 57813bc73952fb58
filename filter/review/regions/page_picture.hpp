#pragma once

#include "images/image.hpp"
#include "review/service/store.hpp"

namespace cuneiform::review {

/// A sheet of the document as Writer sets it. It has no pixels if there is no such sheet.
/// @param sheet from 1
images::Image pictureOfSheet(const Target& target, int sheet);

} // namespace cuneiform::review
