#pragma once

#include "writer/flow.hpp"

namespace cuneiform::writer {

/// Anchors a frame to the paragraph at `anchor`. One that only holds a picture becomes the picture.
/// @param atCharacter it is anchored at `anchor` itself, and not at that paragraph as a whole
void insertFrame(const model::Frame& frame, const Reference<css::text::XText>& text,
                 const Reference<css::text::XTextRange>& anchor, const Context& context,
                 bool atCharacter);

/// A frame style with no border, spacing or fill.
OUString bareFrameStyle(const Target& target, const std::string& name);

Properties directionProperties(model::TextDirection direction);

} // namespace cuneiform::writer
