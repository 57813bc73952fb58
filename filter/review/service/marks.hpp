#pragma once

#include "review/service/paragraph_text.hpp"

#include <map>
#include <set>

namespace cuneiform::review {

/// A word of the document that has the style of doubt.
struct Mark {
    std::u16string text;
    std::size_t start = 0; ///< in its paragraph
    Range range;
};

/// Typing next to a mark extends it, so a mark with spaces is cut into words unless its text is
/// among `wholeTexts`. Text that a tracked change has deleted does not count.
std::vector<Mark> marksIn(const ParagraphText& paragraph,
                          const std::set<std::u16string>& wholeTexts);

/// Marks are no part of the text, so neither of these is tracked as a change.
void mark(const Target& target, const Range& range);
void unmark(const Target& target, const Range& range);

/// Keeps the word's formatting.
void replaceText(const Range& range, const OUString& replacement);

/// Replaces the marked words that have a correction, and returns how many there were.
std::size_t correctMarks(const Target& target,
                         const std::map<std::u16string, std::u16string>& corrections, bool tracked);

/// Whether any part of a word is.
bool isMarked(const Range& word);

bool hasMarkStyle(const Target& target);
void removeMarkStyle(const Target& target);
bool isHighlighted(const Target& target);
void highlight(const Target& target, bool on);

} // namespace cuneiform::review
