#pragma once

#include "model/document.hpp"

namespace cuneiform::layout {

/// Lets measured pages of one paper share a page style. No text moves: each page makes up the
/// difference from the shared margins by space and by its sections' own margins.
void shareMargins(const std::vector<model::Page*>& pages);

/// Gives one value to pitches and indents that differ between measured pages only by noise.
void shareMeasures(const std::vector<model::Page*>& pages);

/// Sets the page within the margins of a sheet, unless it needs others.
void keepSheet(const model::PageSetup& sheet, model::Page& page);

} // namespace cuneiform::layout
