#pragma once

#include "model/document.hpp"

namespace cuneiform::layout {

/// Restates what a file spells in a roundabout way as the object that it means: a drop-cap frame
/// as a drop cap, borders that fill a frame as the frame's own, and a frame of nothing as nothing.
/// Also gives the text of tables and frames its role.
void makeNative(model::Page& page);

/// Ends the document with a paragraph that says where reading stopped.
void addDamageNotice(model::Document& document);

} // namespace cuneiform::layout
