#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// A place in the text that refers to a note.
struct NoteMark {
    TextParagraph* paragraph = nullptr;
    std::size_t line = 0;
    std::size_t word = 0;
    std::size_t letters = 0; ///< at the word's end, which the engine made of the mark
    double strength = 0;
    std::u16string reading; ///< if it is a number or a sign
};

bool isNoteSign(char16_t character);

/// The likeliest marks in reading order, and at most as many as there are notes.
/// @param typeset the text is a PDF's own, in which no mark is misread or missing
std::vector<NoteMark> findNoteMarks(const std::vector<TextParagraph*>& text, std::size_t notes,
                                    bool typeset);

/// Puts an anchor in the mark's place. Later marks of its paragraph must have had theirs.
void anchorAt(const NoteMark& mark, model::Anchor note);

} // namespace cuneiform::layout
