#pragma once

#include "review/dialogs/relay.hpp"
#include "review/regions/board.hpp"

namespace cuneiform::review {

/// Gives the board's window its toolbars.
void furnish(const Board& board);

/// The command that a key stands for; empty for one that Writer may have, and "ignore" for the
/// rest.
std::string commandOfKey(const css::awt::KeyEvent& key);

} // namespace cuneiform::review
