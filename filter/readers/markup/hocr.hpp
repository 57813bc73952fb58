#pragma once

#include "ocr/page.hpp"
#include "readers/markup/tree.hpp"

namespace cuneiform::markup {

std::vector<ReadPage> readHocr(const Node& root);

} // namespace cuneiform::markup
