#pragma once

#include "readers/medley/geometry.hpp"
#include "readers/medley/objects.hpp"

#include <utility>

namespace cuneiform::medley {

enum class Shape : std::uint8_t { none, group, rectangle, rounded, oval, polygon };

/// Art on its own is a rectangle.
Shape shapeOf(const Object& object);

/// In pixels, as x and y.
using Path = std::vector<std::pair<double, double>>;

/// One closed path, or one for each member of a group.
std::vector<Path> pathsOf(const Object& object);
Rectangle boxOf(const std::vector<Path>& paths);

/// Half the width and half the height of a rounded rectangle's oval.
std::pair<double, double> radiiOf(const Object& area, const Rectangle& box);

} // namespace cuneiform::medley
