#pragma once

#include "proof/proofreader.hpp"

#include <optional>
#include <span>

namespace cuneiform::proof {

/// What a second engine's reading says of a word.
struct SecondOpinion {
    bool agrees = false;
    bool outweighs = false; ///< it differs, and is reason enough to doubt a word that seemed right
    std::u16string
        likelier;      ///< the other reading with the word's own punctuation, if that is likelier
    bool sure = false; ///< of that
};

/// Nothing if the second engine read nothing there.
/// @param boxes of the word, one for each line that it stands on
std::optional<SecondOpinion> secondOpinionOn(const std::u16string& word,
                                             std::span<const model::PixelBox> boxes,
                                             std::span<const model::WordReading> second,
                                             const Proofreader& proofreader);

} // namespace cuneiform::proof
