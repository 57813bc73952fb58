#pragma once

#include "writer/tables/table_grid.hpp"
#include "writer/target.hpp"

namespace cuneiform::writer {

/// Writer does not record that a cell was made to span rows, so Redo would bring the table back
/// without its spans. This adds them to the open step of undo.
void keepSpansOnRedo(const Target& target, const OUString& table, const TableGrid& grid);

} // namespace cuneiform::writer
