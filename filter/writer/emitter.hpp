#pragma once

#include "model/document.hpp"
#include "writer/target.hpp"

namespace cuneiform::writer {

/// Writes a laid-out document into Writer.
/// @param insertAt where to insert into a document in use; empty to fill a new one
void emit(const model::Document& document, Target& target,
          const Reference<css::text::XTextRange>& insertAt);

} // namespace cuneiform::writer
