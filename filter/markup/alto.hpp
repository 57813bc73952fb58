#pragma once

#include "markup/read_page.hpp"
#include "markup/tree.hpp"

namespace cuneiform::markup {

/// @param document gets the warnings
std::vector<ReadPage> readAlto(const Node& alto, model::Document& document);

} // namespace cuneiform::markup
