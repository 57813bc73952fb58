#pragma once

#include "edits/typed_text.hpp"

namespace cuneiform::edits {

/// What has become of one imported word.
struct Revision {
    record::PlacedWord read;
    std::vector<TypedWord> typed; ///< none if it was deleted
};

using Revisions = std::vector<std::optional<Revision>>;

/// Adds the words of a paragraph's plain text, each numbered by its offset in that.
void addWordsOf(const std::u16string& text, std::vector<TypedWord>& words);

/// Pairs each imported word with what stands in its place now.
/// @param sameOrder the words are known to have been imported in this order. Otherwise only
/// replacements of a few words are trusted, and the other words have no revision.
/// @return one entry for each imported word
Revisions revisionsOf(const std::vector<record::PlacedWord>& read,
                      const std::vector<TypedWord>& typed, bool sameOrder,
                      std::vector<Loss>& losses);

} // namespace cuneiform::edits
