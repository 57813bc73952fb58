#pragma once

#include "markup/read_page.hpp"

namespace cuneiform::markup {

/// Appends the page as one column of the file's paragraphs, with all their boxes.
void addPage(const ReadPage& read, model::Document& document);

} // namespace cuneiform::markup
