#pragma once

#include "layout/tables/fields.hpp"

namespace cuneiform::layout {

/// Finds the columns that the rows share, and gives each field its own. Fields are cut or joined so
/// that no two of a row share one.
/// @return the edges between columns, from the left
std::vector<double> divideIntoColumns(TextRows& rows, const Ruling& ruling);

/// The same for edges that are given. A field spans one only where no blank of it is near.
void divideAt(const std::vector<double>& places, TextRows& rows);

} // namespace cuneiform::layout
