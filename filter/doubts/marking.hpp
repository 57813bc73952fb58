#pragma once

#include "doubts/record.hpp"

namespace cuneiform::doubts {

/// Flags the glyphs of each doubtful word of a laid-out page, and describes those words.
/// A page whose confidences are all the same has no real ones, so only its unsure gaps are doubts.
/// @param offset characters before the page; advanced past it
std::vector<Doubt> markDoubts(model::Page& page, int threshold, std::size_t& offset);

} // namespace cuneiform::doubts
