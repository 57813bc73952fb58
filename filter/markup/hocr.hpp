#pragma once

#include "markup/read_page.hpp"
#include "markup/tree.hpp"

namespace cuneiform::markup {

std::vector<ReadPage> readHocr(const Node& root);

} // namespace cuneiform::markup
