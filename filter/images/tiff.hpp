#pragma once

#include <cstdint>
#include <vector>

namespace cuneiform::images {

/// Makes a TIFF or BigTIFF into a classic TIFF of one page, counted from 1, with its rows in the
/// order in which they are stored: the engine measures its boxes on those, whatever the
/// orientation. A file of one page gives that page. False if it has several but not that one, or is
/// broken.
bool isolateTiffPage(std::vector<std::uint8_t>& file, int page);

} // namespace cuneiform::images
