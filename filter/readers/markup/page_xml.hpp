#pragma once

#include "readers/markup/tree.hpp"

namespace cuneiform::markup {

/// @param page the Page element of a PAGE XML file, of any version
ReadPage readPageXml(const Node& page);

} // namespace cuneiform::markup
