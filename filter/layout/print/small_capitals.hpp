#pragma once

#include "layout/print/printed_word.hpp"
#include "layout/print/word_image.hpp"

namespace cuneiform::layout {

/// What a word's outline says of its being in small capitals. Engines read those mostly as
/// capitals.
struct Capitals {
    enum class Kind : std::uint8_t {
        none,
        level,        ///< all of one height, which only its neighbours can show to be small
        small,        ///< level, and as low as small capitals in its line
        afterInitial, ///< level after a taller first letter
    };

    Kind kind = Kind::none;
    int height = 0; ///< of its level letters, in pixels
};

Capitals capitalsOf(const PrintedWord& word, const WordImage& image, double skew);

/// Takes the level words of a line for small capitals if they are as low as those after an initial.
void settleCapitals(const std::vector<Capitals*>& line);

/// Writer makes small capitals only of small letters.
void lowerSmallCapitals(PrintedWord& word, Capitals::Kind kind);

} // namespace cuneiform::layout
