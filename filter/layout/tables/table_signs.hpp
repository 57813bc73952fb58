#pragma once

#include "layout/tables/fields.hpp"

namespace cuneiform::layout {

/// Whether rows that fall into columns are a table. Lists, contents, indexes, numbered verse, plays
/// and columns of prose do that too.
/// @param lines the page's, among which a caption may stand
bool readsAsTable(const TextRows& rows, const std::vector<double>& edges, const Ruling& ruling,
                  const TextLines& lines);

/// Whether a caption such as "Table 3" stands close above the box, or close under it.
bool hasTableCaption(const Rect& box, const TextLines& lines, double em);

} // namespace cuneiform::layout
