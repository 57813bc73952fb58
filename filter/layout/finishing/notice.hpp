#pragma once

#include "model/document.hpp"

namespace cuneiform::layout {

/// Turns the document's damage, if any, into the notice of its last page.
void noteDamage(model::Document& document);

/// Ends the page with its notice, if it has one, across all columns.
void addNotice(model::Page& page);

} // namespace cuneiform::layout
