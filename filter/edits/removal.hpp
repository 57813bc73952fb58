#pragma once

#include "edits/typed_text.hpp"

namespace cuneiform::edits {

/// The words that a page has in the user's document, and that its new layout leaves out or makes
/// part of a picture.
std::vector<std::u16string> wordsRemoved(const record::PageRecord& before, const TypedText& text,
                                         const model::Page& after);

} // namespace cuneiform::edits
