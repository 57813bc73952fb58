#pragma once

#include "readers/markup/tree.hpp"

namespace cuneiform::markup {

/// @param document the root of a FineReader XML file, of version 6 or later
std::vector<ReadPage> readAbbyy(const Node& document);

} // namespace cuneiform::markup
