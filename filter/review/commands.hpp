#pragma once

#include "review/service/store.hpp"

namespace cuneiform::review {

/// The handler of the menu's and toolbar's commands in one frame. Their protocol is
/// "org.cuneiformed:".
Object createCommands(const Reference<css::uno::XComponentContext>& context);

/// Makes menus and toolbars show the present state.
void updateCommands();

} // namespace cuneiform::review
