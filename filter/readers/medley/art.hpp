#pragma once

#include "model/document.hpp"
#include "readers/medley/geometry.hpp"
#include "readers/medley/objects.hpp"

namespace cuneiform::medley {

/// The art as a picture of just the area's size, white outside its outline.
/// @param place of the area, in the pixels that the art's own box is given in
model::Picture pictureOf(const Object& art, const model::Area& area, const Rectangle& place,
                         bool grey);

} // namespace cuneiform::medley
