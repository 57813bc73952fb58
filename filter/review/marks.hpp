#pragma once

#include "review/store.hpp"

#include <map>
#include <set>

namespace cuneiform::review {

/// A word of the document that has the style of doubt.
struct Mark {
    doubts::Occurrence word;
    Reference<css::text::XTextRange> range;
};

/// In reading order, through sections, frames and tables. Typing next to a mark extends it, so a
/// mark with spaces is cut into words unless its text is among `wholeTexts`.
std::vector<Mark> listMarks(const Target& target, const std::set<std::u16string>& wholeTexts);

/// Keeps the word's other formatting.
void replaceAndUnmark(const Reference<css::text::XTextRange>& range, const OUString& replacement);

/// Replaces the marked words that have a correction, and returns how many there were.
std::size_t correctMarks(const Target& target,
                         const std::map<std::u16string, std::u16string>& corrections, bool tracked);

void mark(const Target& target, const Reference<css::text::XTextRange>& range);

/// The text of each paragraph, wherever it is.
std::vector<std::u16string> listParagraphs(const Target& target);

/// Whether any part of a word is.
bool isMarked(const Reference<css::text::XTextRange>& word);

bool hasMarkStyle(const Target& target);
void removeMarkStyle(const Target& target);
bool isHighlighted(const Target& target);
void highlight(const Target& target, bool on);

} // namespace cuneiform::review
