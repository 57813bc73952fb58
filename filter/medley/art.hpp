#pragma once

#include "medley/geometry.hpp"
#include "medley/objects.hpp"
#include "model/document.hpp"

namespace cuneiform::medley {

/// The art as a picture of just the area's size, white outside its outline.
/// @param place of the area, in the pixels that the art's own box is given in
model::Picture pictureOf(const Object& art, const model::Area& area, const Rectangle& place,
                         bool grey);

} // namespace cuneiform::medley
