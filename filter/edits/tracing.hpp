#pragma once

#include "edits/typed_text.hpp"

namespace cuneiform::edits {

/// For each imported word, the indices of the typed words that stand in its place, wherever that
/// has been moved. New words go with a neighbour.
std::vector<std::vector<std::size_t>> heirsOf(const std::vector<record::PlacedWord>& read,
                                              std::vector<TypedWord> typed);

/// The same the other way round: for each typed word, the index of the imported one that it is or
/// has replaced. A new word has none.
std::vector<std::optional<std::size_t>> originsOf(const std::vector<record::PlacedWord>& read,
                                                  const std::vector<TypedWord>& typed);

} // namespace cuneiform::edits
