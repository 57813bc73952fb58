#pragma once

#include "model/block.hpp"

#include <vector>

namespace cuneiform::writer {

struct GridCell {
    const model::Cell* cell = nullptr; ///< none for a blank that fills out a short row
    model::Twips left;                 ///< from the table's left edge
    model::Twips right;
    model::Borders borders;
    /// As Writer counts: n starts a merge of n rows, and -n is covered with n rows to go.
    int rowSpan = 1;
};

/// A table in the form that Writer demands, where every row has the same two outer edges.
struct TableGrid {
    model::Twips left; ///< from the column's left edge
    model::Twips width;
    model::Alignment alignment = model::Alignment::left;
    std::vector<std::vector<GridCell>> rows;
};

TableGrid gridOf(const model::Table& table);

} // namespace cuneiform::writer
