#pragma once

#include "model/document.hpp"

#include <string_view>

namespace cuneiform::layout {

/// Makes a link of each web address or DOI that is none yet.
void linkAddresses(model::Document& document);

} // namespace cuneiform::layout
