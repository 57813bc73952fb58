#pragma once

#include "record/record.hpp"
#include <functional>
#include <optional>

namespace cuneiform::record {

struct WordPlace {
    std::size_t page = 0; ///< from 0
    model::PixelBox box;
};

/// Where a word of an edited document was on its scan, by its text and that of the words around it.
/// @param roughly tells about which of all pages' words it is; asked only if its paragraph fits
/// several places, as that of a table's cell often does
std::optional<WordPlace> locate(const Occurrence& word, const std::vector<PageRecord>& pages,
                                const std::function<std::size_t()>& roughly);

/// The index of the word that is at a pixel of the scan, or within its own height of it.
std::optional<std::size_t> wordNearest(const PageRecord& page, int x, int y);

/// The sentence that holds the word, cut to a length that a panel can show, with the word in ‹ ›.
std::u16string sentenceAround(std::u16string_view before, std::u16string_view word,
                              std::u16string_view after);

} // namespace cuneiform::record
