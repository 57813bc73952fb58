#pragma once

#include "writer/flow.hpp"

namespace cuneiform::writer {

/// Anchors a frame to the paragraph at `anchor`. One that only holds a picture becomes the picture.
void insertFrame(const model::Frame& frame, const Reference<css::text::XText>& text,
                 const Reference<css::text::XTextRange>& anchor, const Context& context);

/// A frame style with no border, spacing or fill.
OUString bareFrameStyle(const Target& target, const std::string& name);

Properties directionProperties(model::TextDirection direction);

} // namespace cuneiform::writer
