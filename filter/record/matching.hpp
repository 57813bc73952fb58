#pragma once

#include "record/record.hpp"

#include <optional>

namespace cuneiform::record {

/// For each marked word of an edited document, which of the imported words it is.
///
/// A mark carries no number, because Writer's cost grows with the square of distinct attributes.
/// So words are paired by their text and surroundings, and among equals by their place.
std::vector<std::optional<std::size_t>> matchWords(const std::vector<Occurrence>& marked,
                                                   const std::vector<const Occurrence*>& imported);

} // namespace cuneiform::record
