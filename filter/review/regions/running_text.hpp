#pragma once

#include "edits/typed_text.hpp"
#include "model/document.hpp"
#include "review/service/store.hpp"

namespace cuneiform::review {

/// Gives a page's header and footer the words that a page style has in their places, which the user
/// or the book may have corrected.
/// @param even the side of the book that the page is on
void carryRunningText(const Object& style, bool even, model::Furniture& furniture,
                      std::vector<edits::Loss>& losses);

} // namespace cuneiform::review
