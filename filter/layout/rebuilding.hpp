#pragma once

#include "layout.hpp"
#include "layout/book/book.hpp"
#include "layout/structure/hyphens.hpp"

namespace cuneiform::layout {

/// What each stage has found on a page.
struct Analysis {
    const model::Page& page;
    const Evidence& evidence;
    const Regions& regions;
    Structure& structure;
    std::array<Rect, 2> runningLines;
    Span notes;
};

/// Rebuilds a page from its boxes, stage by stage, and sets its confidence.
/// @param index of the page in the book

/// @return remarks on what was left out or had to be forced
std::vector<std::string> rebuildFromBoxes(model::Page& page, std::size_t index, Mode mode,
                                          Evidence evidence, Book& book, const FontMetrics& metrics,
                                          const Host& host);

} // namespace cuneiform::layout
