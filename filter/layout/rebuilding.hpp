#pragma once

#include "layout.hpp"
#include "layout/book/book.hpp"
#include "layout/structure/hyphens.hpp"

namespace cuneiform::layout {

/// Rebuilds a page from its boxes, stage by stage, and sets its confidence.
/// @param index of the page in the book

/// @return remarks on what was left out or had to be forced
std::vector<std::string> rebuildFromBoxes(model::Page& page, std::size_t index, Mode mode,
                                          Evidence evidence, Book& book,
                                          const FontMetrics& metrics);

} // namespace cuneiform::layout
