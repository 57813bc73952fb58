#pragma once

#include "edits/typed_text.hpp"

#include <functional>

namespace cuneiform::edits {

/// Leaves it to layout to arrange each table whose region is being changed.
/// @param formerLayout the page as it was laid out before; asked only if there is such a table
/// @return what the user did to those tables by hand
std::vector<Loss> releaseRedrawnTables(TypedText& text, const record::PageRecord& record,
                                       const std::vector<model::ScanRegion>& regions,
                                       const std::function<model::Page()>& formerLayout);

} // namespace cuneiform::edits
