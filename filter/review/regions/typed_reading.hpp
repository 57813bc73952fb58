#pragma once

#include "edits/typed_text.hpp"
#include "review/service/store.hpp"

namespace cuneiform::review {

struct TypedPage {
    edits::TypedText text;
    std::set<std::u16string> countedNotes; ///< the labels that Writer's own count gives
    int firstNote = 0;                     ///< its number, if it has one
};

/// Reads paragraphs and tables, with their frames and notes.
/// @param withEmphasis otherwise layout is to decide on bold, italic and the like
TypedPage readTyped(const std::vector<Object>& parts, bool withEmphasis);

} // namespace cuneiform::review
