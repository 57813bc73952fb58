#pragma once

#include "layout/evidence/text.hpp"

namespace cuneiform::layout {

/// What a line's characters say about its place in the text.

bool startsInLowerCase(const TextLine& line);
bool endsSentence(const TextLine& line);
bool endsInHyphen(const TextLine& line);

/// Whether the sentence plainly goes on from one line to the other.
bool sentenceRunsOn(const TextLine& above, const TextLine& below);

/// Mostly digits, with whatever signs go with them.
bool isNumeric(const Word& word);
bool isNumeric(const TextLine& line);

/// Such as "CHAPTER IV." or "Глава 2".
bool numbersAChapter(const std::u16string& text);

/// Such as "Table 3." or "Рис. 2", but not "Table salt".
/// @param alone nothing else stands in its line, so it needs no number
bool labelsAnExhibit(const std::u16string& text, bool alone);

/// Such as "Table 3." but not "Figure 3."
bool labelsATable(const TextLine& line);

/// Such as "Source: the census", which stands under a table or a figure.
bool opensSourceNote(const TextLine& line);

/// It has a sign such as "=".
bool statesRelation(const TextLine& line);
/// Such as "(3)", set apart from the rest. A table's values can look the same.
bool endsInEquationNumber(const TextLine& line);

/// The value of a word that is nothing but digits.
std::optional<int> numberOf(std::u16string_view word);

/// Its sign is one that opens nothing but an item, as a dash or an asterisk may.
bool hasTrueBullet(const model::ListItem& label);

/// The word read as a list label, if it could be one.
std::optional<model::ListItem> labelOf(const Word& word, double size);

/// The same for the first word of a line that has more.
std::optional<model::ListItem> labelOf(const TextLine& line);

} // namespace cuneiform::layout
