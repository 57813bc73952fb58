#pragma once

#include "model/document.hpp"

namespace cuneiform::layout {

/// Restates the file's idioms as Writer's: a drop cap's frame joins its paragraph, and the borders
/// of all a frame's paragraphs become the frame's. Gives each paragraph the role of its place.
void useWriterForms(model::Page& page);

} // namespace cuneiform::layout
