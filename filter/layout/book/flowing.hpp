#pragma once

#include "model/document.hpp"

namespace cuneiform::layout {

/// Makes pages of running text look like one text: one paper, one form for its ordinary
/// paragraphs, and running heads by chapter.
void setAsFlow(model::Document& document);

} // namespace cuneiform::layout
