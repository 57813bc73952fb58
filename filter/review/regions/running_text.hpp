#pragma once

#include "edits/typed_text.hpp"
#include "model/document.hpp"
#include "review/service/store.hpp"

namespace cuneiform::review {

/// Of a header's or a footer's text: its parts between tabs, with an anchor character for a field.
std::vector<std::u16string> partsOfBand(const Object& text);

/// Gives a page's header and footer the words that a page style has in their places, which the user
/// or the book may have corrected.
/// @param left whether Writer takes the page for a left-hand one
void carryRunningText(const Object& style, bool left, model::Furniture& furniture,
                      std::vector<edits::Loss>& losses);

} // namespace cuneiform::review
