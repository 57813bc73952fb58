#pragma once

#include "model/document.hpp"

namespace cuneiform::layout {

/// Lets measured pages of one paper share a page style. No text moves: each page makes up the
/// difference from the shared margins by space and by its sections' own margins.
void shareMargins(const std::vector<model::Page*>& pages);

/// Gives one value to pitches and indents that differ between measured pages only by noise.
void shareMeasures(const std::vector<model::Page*>& pages);

/// For plain pages: moves the rest of a paragraph that runs over a page's end up to its start.
/// A page that is left empty loses its sections.
void joinAcrossPages(model::Document& document);

} // namespace cuneiform::layout
