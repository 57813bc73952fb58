#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// Finds headings, with their levels, and captions. A zone decides before type does.
void findRoles(Structure& structure, const Evidence& evidence);

} // namespace cuneiform::layout
