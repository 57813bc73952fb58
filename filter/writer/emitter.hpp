#pragma once

#include "model/document.hpp"
#include "writer/uno.hpp"

#include <com/sun/star/text/XTextDocument.hpp>
#include <com/sun/star/uno/XComponentContext.hpp>

#include <string>
#include <vector>

namespace cuneiform::writer {

/// Writes a laid-out document into Writer, and returns its warnings with any new ones.
/// @param insertAt where to insert into a document in use; empty to fill a new one
std::vector<std::string> emit(const model::Document& document,
                              const Reference<uno::XComponentContext>& context,
                              const Reference<css::text::XTextDocument>& into,
                              const Reference<css::text::XTextRange>& insertAt);

} // namespace cuneiform::writer
