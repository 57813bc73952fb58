#pragma once

#include "record/record.hpp"

#include <optional>

namespace cuneiform::record {

/// The index of the word that is at a pixel of the scan, or within its own height of it.
std::optional<std::size_t> wordNearest(const PageRecord& page, int x, int y);

/// The sentence that holds the word, cut to a length that a panel can show, with the word in ‹ ›.
std::u16string sentenceAround(std::u16string_view before, std::u16string_view word,
                              std::u16string_view after);

} // namespace cuneiform::record
