#pragma once

#include "review/regions/board.hpp"
#include "review/relay.hpp"

namespace cuneiform::review {

/// Gives the board's window its toolbars.
void furnish(const Board& board);

/// The command that a key stands for; empty for one that Writer may have, and "ignore" for the
/// rest.
std::string commandOfKey(const css::awt::KeyEvent& key);

} // namespace cuneiform::review
