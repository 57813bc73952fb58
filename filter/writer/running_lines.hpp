#pragma once

#include "model/document.hpp"
#include "writer/target.hpp"

namespace cuneiform::writer {

/// What the sheets of one page style print outside their text.
struct StyleFurniture {
    std::array<std::optional<model::Furniture>, 2>
        sides; ///< left and right; nothing if no such sheet has it
    model::Numerals numerals = model::Numerals::arabic;
    bool bareFirstSheet = false;
};

/// Gives a page style its headers and footers. They lie within the set-up's margins.
void writeFurniture(const Object& style, const StyleFurniture& furniture,
                    const model::PageSetup& setup, const Target& target);

} // namespace cuneiform::writer
