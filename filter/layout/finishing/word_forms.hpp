#pragma once

#include "model/document.hpp"

namespace cuneiform::layout {

/// Says in other ways what a one-sheet page would lose as DOCX: the space above a table, which that
/// format does not have, and the margins of a section, which Writer does not read from it.
void useWordForms(model::Page& page);

} // namespace cuneiform::layout
