#pragma once

#include "layout/tables/grid.hpp"

#include <vector>

namespace cuneiform::layout {

/// Takes out the tables whose every cell is ruled off, whatever those hold: prose, pictures or
/// nothing. One whose rules leave rows or columns to be guessed is not among them.
std::vector<Grid> takeLattices(std::vector<const TextLine*>& lines, const Evidence& evidence);

/// Takes out the tables that only their level rules show to be tables: a row of headings between
/// two rules, and a third of the same length further down. With a caption or bold headings, two
/// rules will do.
std::vector<Grid> takeRuledOffTables(std::vector<const TextLine*>& lines, const Evidence& evidence);

} // namespace cuneiform::layout
