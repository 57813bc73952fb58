#pragma once

#include "model/document.hpp"
#include "model/spelling_check.hpp"

namespace cuneiform::layout {

/// Moves the rest of each note that runs over a page's end up to its start.
void joinNotes(model::Document& document, const model::SpellingCheck& check);

/// For pages of running text: moves the rest of a paragraph that runs over a page's end up to its
/// start. A page that is left empty loses its sections.
/// @param flow also joins lists and tables, names each page's start, and starts a sheet only for a
/// chapter
void joinAcrossPages(model::Document& document, bool flow, const model::SpellingCheck& check);

} // namespace cuneiform::layout
