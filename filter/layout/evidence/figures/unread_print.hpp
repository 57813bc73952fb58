#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/evidence/figures/blobs.hpp"

#include <vector>

namespace cuneiform::layout {

/// Puts the ticks, crosses, bullets and words that the engine passed over into their lines and
/// cells, as pictures, and takes them from `blobs`.
void keepUnreadPrint(std::vector<Blob>& blobs, const images::Bitmap& pixels, Evidence& evidence,
                     const Upright& upright);

} // namespace cuneiform::layout
