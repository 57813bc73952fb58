#pragma once

#include "ocr/page.hpp"

namespace cuneiform::ocr {

/// Appends the page as one column of the file's paragraphs, with all their boxes.
void addPage(ReadPage read, model::Document& document);

} // namespace cuneiform::ocr
