#pragma once

#include "files/folder.hpp"
#include "model/document.hpp"

namespace cuneiform::scan {

/// The names that a page's scan may have, best first: its stored name, then that name's stem and
/// the source's with each suffix of an image.
std::vector<std::string> namesFor(const std::string& storedName, const std::string& source);

/// The engine names a page of a TIFF as in "book.tif[1]", counted from 0. This moves the number
/// from the name into `pageNumber`.
model::Scan withPageFromName(model::Scan scan);

/// A page's own folder, and the one named for scans. A relative name counts from the page's folder,
/// and from the working one.
std::vector<files::Folder> foldersFor(const files::Folder& own, const std::string& named);

} // namespace cuneiform::scan
