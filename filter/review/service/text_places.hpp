#pragma once

#include "record/record.hpp"
#include "review/service/paragraph_text.hpp"
#include <com/sun/star/text/XPageCursor.hpp>

namespace cuneiform::review {

/// Text that a tracked change has deleted is no part of any of these.

/// A word with the whole of its paragraph for `before` and `after`.
record::Occurrence surroundingsOf(const Range& word);

bool startTogether(const Range& one, const Range& other);

/// What stands between the blanks round a place, without its punctuation. Null if that is nothing.
Range wordAt(const Range& place);

/// The range and the word next to it, or the signs that stand there alone. Null at the paragraph's
/// end.
/// @param way -1 for the word before
Range withNeighbour(const Range& word, int way);

/// Null if the document has no view.
Reference<css::text::XPageCursor> pageCursorOf(const Target& target);

/// The imported page, from 1, whose sheet the cursor is on.
int pageAtCursor(const Target& target);

/// Every place where the text stands as a whole word, in its own case.
std::vector<Range> findWord(const Target& target, const std::u16string& text);

} // namespace cuneiform::review
