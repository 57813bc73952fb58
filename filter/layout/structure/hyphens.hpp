#pragma once

#include "layout/structure/structure.hpp"
#include "model/spelling_check.hpp"

#include <functional>
#include <unordered_map>

namespace cuneiform::layout {

/// Knows how the document and the spelling checker write a word.
class Lexicon {
public:
    Lexicon(const model::Document& document, model::SpellingCheck check);

    /// Whether a hyphen at a line's end is the word's own; nothing if there is no telling.
    /// @param before the text up to the hyphen
    /// @param after the text that follows it
    std::optional<bool> hasHyphen(std::u16string_view before, std::u16string_view after,
                                  const std::string& language) const;

    /// Whether the word is a number, recurs in the document or is known to the spelling checker.
    bool knows(const std::u16string& word, const std::string& language) const;

private:
    void add(const model::Line& line);
    int countOf(const std::u16string& word) const;

    std::unordered_map<std::u16string, int> counts_;
    model::SpellingCheck check_;
};

/// Makes each hyphen at a line's end the word's own or the printer's.
void settleHyphens(TextParagraph& paragraph, const Lexicon& lexicon);
/// The same for one line.
void settleHyphen(MeasuredLine& line, const MeasuredLine& next, const Lexicon& lexicon);

} // namespace cuneiform::layout
