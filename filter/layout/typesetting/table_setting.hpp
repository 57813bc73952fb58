#pragma once

#include "layout/structure/structure.hpp"

#include <functional>

namespace cuneiform::layout {

struct SetCell {
    model::Blocks blocks;
    double bottom = 0;
};

/// Sets a cell's text from that height down.
using CellSetter = std::function<SetCell(const TextParagraph& text, double top)>;

struct SetTable {
    model::Table table;
    double bottom = 0;
};

/// Each row is as high as it must be for the next to start where it does on the scan.
/// @param left the edge of the column that it stands in
SetTable setTable(const TextTable& table, double left, double top, bool exact,
                  const CellSetter& setCell);

/// With rows as high as their text.
model::Table plainTableOf(const TextTable& table);

} // namespace cuneiform::layout
