#pragma once

#include "writer/flow.hpp"

namespace cuneiform::writer {

/// Puts a table before the empty paragraph at `position`.
void insertTable(const model::Table& table, const Properties& breakBefore,
                 const Reference<css::text::XText>& text,
                 const Reference<css::text::XTextRange>& position, const Context& context);

} // namespace cuneiform::writer
