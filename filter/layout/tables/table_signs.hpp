#pragma once

#include "layout/tables/fields.hpp"

namespace cuneiform::layout {

/// Whether rows that fall into columns are a table. Lists, contents, indexes, numbered verse, plays
/// and columns of prose do that too.
bool readsAsTable(const TextRows& rows, const std::vector<double>& edges, const Ruling& ruling);

} // namespace cuneiform::layout
