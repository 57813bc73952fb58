#pragma once

#include "proof/proofreader.hpp"

#include <optional>
#include <span>

namespace cuneiform::proof {

/// What a second engine's reading says of a word.
struct SecondOpinion {
    bool agrees = false;
    bool outweighs = false;  ///< it differs, and is reason enough to doubt a word that seemed right
    std::u16string likelier; ///< the other reading, if that is likelier
    bool sure = false;       ///< of that
};

/// Whether the second engine reads one good word where the first has these two, as "was" for "v
/// as".
bool readsAsOne(const model::WordReading& first, const model::WordReading& next,
                std::span<const model::WordReading> second, const Proofreader& proofreader);

/// Nothing if the second engine read nothing there.
/// @param boxes of the word, one for each line that it stands on
std::optional<SecondOpinion> secondOpinionOn(const std::u16string& word,
                                             std::span<const model::PixelBox> boxes,
                                             std::span<const model::WordReading> second,
                                             const Proofreader& proofreader);

} // namespace cuneiform::proof
