#pragma once

#include "model/paragraph.hpp"
#include "model/region.hpp"

namespace cuneiform::model {

/// What tells the face, weight, slant and colour of a page's text.
enum class TypeSource : std::uint8_t {
    engine, ///< a guess, which the boxes may overrule
    scan,
    fonts, ///< those of a PDF, which give the size too
};

/// What a file or an engine says of a page besides its text. Layout and proofreading weigh it, and
/// Writer gets none of it.
struct Recognition {
    char16_t unrecognisedMark = u'~';
    bool statesLayout = true;    ///< otherwise the page is one column of the file's paragraphs
    bool wordsAreSifted = false; ///< by its engine, so only the scan can show one to be a speck
    bool boxesMayBeLoose = false;
    bool boxesAreCells = false;   ///< each word's is as high as its type, whatever its letters
    bool boxesAreGuesses = false; ///< only the scan can show how high its words are
    TypeSource typeSource = TypeSource::engine;
    std::vector<ScanRegion> statedRegions; ///< in no order
    std::vector<PixelBox> statedRules;
    std::vector<Reading> alternatives;
    std::vector<WordReading> wordReadings;
    std::vector<WordReading> secondReading; ///< every word that another engine read on the scan
};

} // namespace cuneiform::model
