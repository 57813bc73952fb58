#pragma once

#include "layout/tables/fields.hpp"

namespace cuneiform::layout {

/// An aisle is the white between two tables that stand side by side. Each function gives the places
/// of some, from the left.

/// Between tables that are boxed in rules.
std::vector<double> ruledAislesIn(const TextRows& rows, const Ruling& ruling);

/// Among the edges of columns, those that hardly any row was read across.
/// @param found the rows as they were found, before those on one baseline were put together
std::vector<double> openAislesAmong(const std::vector<double>& edges,
                                    const std::vector<const TextRow*>& found);

/// Before a column of keys, such as "Date:", that has other text on its left, as an address on an
/// invoice is.
/// @param rows with their fields in columns
std::vector<double> aislesBeforeKeys(const TextRows& rows, const std::vector<double>& edges);

} // namespace cuneiform::layout
