#pragma once

#include "model/document.hpp"

#include <cstdint>
#include <string>
#include <vector>

namespace cuneiform::doubts {

/// Of the names in a folder, those that may be a page's scan, best first: its stored name in any
/// letter case, then that name's stem and the ED file's with each suffix of an image.
std::vector<std::string> scanCandidates(const std::vector<std::string>& folder,
                                        const std::string& storedName, const std::string& source);

/// The engine names a page of a TIFF as in "book.tif[1]", counted from 0. This moves the number
/// from the name into `pageNumber`.
model::Scan withPageFromName(model::Scan scan);

} // namespace cuneiform::doubts
