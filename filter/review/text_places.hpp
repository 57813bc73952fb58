#pragma once

#include "doubts/record.hpp"
#include "review/store.hpp"
#include <com/sun/star/text/XTextRange.hpp>

namespace cuneiform::review {

using Range = Reference<css::text::XTextRange>;

/// A word with the whole of its paragraph for `before` and `after`.
doubts::Occurrence surroundingsOf(const Range& word);

/// What stands between the blanks round a place, without its punctuation. Null if that is nothing.
Range wordAt(const Range& place);

/// The range and the word next to it. Null at the paragraph's end.
/// @param way -1 for the word before
Range withNeighbour(const Range& word, int way);

/// Every place where the text stands as a whole word, in its own case.
std::vector<Range> findWord(const Target& target, const std::u16string& text);

} // namespace cuneiform::review
