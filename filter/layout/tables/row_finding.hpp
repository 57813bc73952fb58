#pragma once

#include "layout/tables/fields.hpp"

namespace cuneiform::layout {

/// Joins the lines of each baseline, but not across the gutter beside a column of prose. From the
/// top.
TextRows findTextRows(const std::vector<const TextLine*>& lines, const Evidence& evidence,
                      const Ruling& ruling);

} // namespace cuneiform::layout
