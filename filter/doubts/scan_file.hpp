#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace cuneiform::doubts {

using ImageFile = std::vector<std::uint8_t>;

/// Of the names in a folder, those that may be a page's scan, best first: its stored name in any
/// letter case, then that name's stem and the ED file's with each suffix of an image.
std::vector<std::string> scanCandidates(const std::vector<std::string>& folder,
                                        const std::string& storedName, const std::string& source);

/// Makes a TIFF hold only that page, counted from 1. A file of one page stays as it is.
/// False if it has several but not that one.
bool selectTiffPage(ImageFile& file, int page);

} // namespace cuneiform::doubts
