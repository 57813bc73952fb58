#pragma once

#include "layout/geometry/geometry.hpp"
#include "model/document.hpp"
#include "model/region.hpp"

#include <string>
#include <vector>

namespace cuneiform::record {

/// Another reading of one character of a word.
struct Variant {
    std::size_t at = 0;
    std::u16string text; ///< empty where a space may be none
    int confidence = 0;
    int firstConfidence = 0; ///< of the character that it would replace
    friend bool operator==(const Variant&, const Variant&) = default;
};

/// A word where it stands in a text.
struct Occurrence {
    std::u16string text;
    std::u16string before; ///< up to `contextLength` characters of its paragraph
    std::u16string after;
    std::size_t offset = 0; ///< characters since the start of the text
    friend bool operator==(const Occurrence&, const Occurrence&) = default;
};

inline constexpr std::size_t contextLength = 24;

inline constexpr std::u16string_view punctuation =
    u".,;:!?\"'()[]«»“”„‘’…，。、；：！？（）《》「」";

Occurrence occurrenceIn(std::u16string_view paragraph, std::size_t start, std::size_t length,
                        std::size_t paragraphOffset);

struct Doubt {
    Occurrence word;
    int confidence = 0;                 ///< of its worst glyph
    std::vector<model::PixelBox> boxes; ///< one for each line that it stands on
    std::vector<Variant> variants;
    std::vector<std::u16string> readings; ///< of the whole word
    std::u16string second;     ///< another engine's reading, if it is likelier than the word's own
    bool secondIsSure = false; ///< it is not stored
    friend bool operator==(const Doubt&, const Doubt&) = default;
};

/// What stands before a word. A later one parts more. Each Chinese or Japanese sign counts as a
/// word, and has none.
enum class Gap : std::uint8_t { none, blank, line, paragraph };

/// Any word of a page, so that a click on it can show its place.
struct PlacedWord {
    std::u16string text;
    model::PixelBox box; ///< of its part on its first line; may be empty
    Gap gap = Gap::blank;
    model::PixelBox restBox;   ///< of its part on the next line, if it is divided
    std::size_t restStart = 0; ///< where in its text that part starts
    friend bool operator==(const PlacedWord&, const PlacedWord&) = default;
};

/// That is how a word belongs to a region.
bool holdsCentreOf(const model::PixelBox& outer, const model::PixelBox& box);

/// All that review needs of one page. It is stored in the document.
struct PageRecord {
    std::string source; ///< the ED file's name, without its folder
    model::Scan scan;   ///< its name has no folder either
    int sheet = 0;      ///< the page of the document, from 1; 0 if not known
    model::Size paper;
    std::vector<layout::Rect> blocks; ///< on the upright scan, in the file's order
    std::vector<Doubt> doubts;
    std::vector<PlacedWord> words; ///< in reading order
    bool storesWords = true;       ///< the first release did not
    int threshold = 100;           ///< that its marks were made at
    bool provisional = false;      ///< its marks have not yet been weighed against a dictionary
    std::vector<model::ScanRegion> regions; ///< as layout took the page
    std::vector<model::ScanRegion> givenRegions;
    double layoutConfidence = 1;
    bool seen = false;   ///< its regions have been looked at
    std::string options; ///< that it was imported with
    std::vector<PlacedWord>
        besideText;       ///< labels, running lines, marks of notes, words in pictures
    std::u16string folio; ///< its printed number
};

} // namespace cuneiform::record
