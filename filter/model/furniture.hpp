#pragma once

#include "model/format.hpp"
#include <optional>
#include <string>
#include <vector>

namespace cuneiform::model {

enum class Numerals : std::uint8_t { arabic, lowerRoman, upperRoman };

/// A page's printed number.
struct Folio {
    int number = 1;
    Numerals numerals = Numerals::arabic;

    std::u16string text() const;
    friend bool operator==(const Folio&, const Folio&) = default;
};

struct RunningPart {
    std::u16string text; ///< an `anchorCharacter` in it stands for the page's number
    Twips x;             ///< of the end or middle that it is aligned by, from the paper's left edge
    Alignment alignment = Alignment::left;
    CharFormat format;
    friend bool operator==(const RunningPart&, const RunningPart&) = default;
};

/// A running head or foot.
struct RunningLine {
    std::vector<RunningPart> parts; ///< from the left; never empty
    Twips baseline;                 ///< from the paper's top edge
    bool ruled = false;             ///< on the side of the text

    Twips size() const;
    friend bool operator==(const RunningLine&, const RunningLine&) = default;
};

/// What a sheet prints outside its text.
struct Furniture {
    std::optional<RunningLine> header;
    std::optional<RunningLine> footer;
    friend bool operator==(const Furniture&, const Furniture&) = default;
};

} // namespace cuneiform::model
