#pragma once

#include <cstdint>
#include <vector>

namespace cuneiform::programs {

/// A PDF lists its pages at its end, and Poppler gives up on one that has lost that. This appends a
/// new list of the pages that can be seen in it, and Poppler then finds their objects by itself.
/// @return false if it is whole after all, or shows no page
bool mendCutPdf(std::vector<std::uint8_t>& file);

} // namespace cuneiform::programs
