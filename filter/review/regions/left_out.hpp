#pragma once

#include "review/service/store.hpp"

namespace cuneiform::review {

/// Makes the document's warnings list these pieces, in place of what the pages left out before.
/// @param byIndex of the page among the document's records
void relistLeftOut(const Target& target,
                   const std::map<std::size_t, std::vector<model::LeftOut>>& byIndex);

} // namespace cuneiform::review
