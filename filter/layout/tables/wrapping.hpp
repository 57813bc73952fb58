#pragma once

#include "layout/tables/fields.hpp"
#include "layout/weighing/choice.hpp"

namespace cuneiform::layout {

/// What a row of text is to the one above it.
enum class Sequel : std::uint8_t {
    newRow,
    sameCells, ///< its lines carry on the cells above them, where no rule is between
};

struct RowReading {
    std::size_t headingLines = 0; ///< how many rows of text head the columns
    std::vector<Sequel> sequels;  ///< one for each row of text
    bool everyRowRuled = false;
    std::vector<Choice> choices; ///< one for each row of text that might have been a wrapped line
};

RowReading readRows(const TextRows& rows, const Ruling& ruling);

} // namespace cuneiform::layout
