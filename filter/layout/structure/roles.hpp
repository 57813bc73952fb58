#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// Finds headings, with their levels, and captions.
void findRoles(Structure& structure);

} // namespace cuneiform::layout
