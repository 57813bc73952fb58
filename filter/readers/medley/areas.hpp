#pragma once

#include "model/document.hpp"
#include "readers/medley/geometry.hpp"
#include "readers/medley/objects.hpp"

namespace cuneiform::medley {

/// Gives the page the areas of all the file's sheets, with their pictures.
/// @throws model::ReadError past a limit; the areas so far stay
void readAreas(const Object& file, Scale scale, model::Page& page,
               std::vector<std::string>& warnings);

} // namespace cuneiform::medley
