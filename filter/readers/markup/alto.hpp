#pragma once

#include "ocr/page.hpp"
#include "readers/markup/tree.hpp"

namespace cuneiform::markup {

/// @param document gets the warnings
std::vector<ReadPage> readAlto(const Node& alto, model::Document& document);

} // namespace cuneiform::markup
