#pragma once

#include "readers/ed/ed96/contents.hpp"

namespace cuneiform::ed {

/// Gives the page its paper, sections and pictures, from the brackets and the geometry.
void arrange(Contents contents, Scale scale, model::Page& page, std::vector<std::string>& warnings);

} // namespace cuneiform::ed
