#pragma once

#include "model/document.hpp"

namespace cuneiform::scan {

/// The names that a page's scan may have, best first: its stored name, then that name's stem and
/// the source's with each suffix of an image.
std::vector<std::string> namesFor(const std::string& storedName, const std::string& source);

/// The engine names a page of a TIFF as in "book.tif[1]", counted from 0. This moves the number
/// from the name into `pageNumber`.
model::Scan withPageFromName(model::Scan scan);

} // namespace cuneiform::scan
