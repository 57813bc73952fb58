#pragma once

#include "markup/read_page.hpp"

namespace cuneiform::markup {

/// Each page as one column of the file's paragraphs, with all their boxes.
/// @param document gets the remarks
std::vector<model::Page> buildPages(const std::vector<ReadPage>& pages, model::Document& document);

} // namespace cuneiform::markup
