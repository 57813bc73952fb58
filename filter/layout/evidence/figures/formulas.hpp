#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/evidence/figures/blobs.hpp"

#include <vector>

namespace cuneiform::layout {

/// The places of displayed formulas, each with its fractions, limits and number. No engine reads
/// them well, and their text says nothing of where its parts stand.
std::vector<Rect> findFormulas(const std::vector<Blob>& blobs, const Evidence& evidence);

} // namespace cuneiform::layout
