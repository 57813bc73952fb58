#pragma once

#include "files/folder.hpp"
#include "review/service/store.hpp"

namespace cuneiform::review {

/// Keeps in memory where an imported document's pages came from, for after it is saved elsewhere.
/// Nothing of it is stored, because a path in a document must never be followed.
/// @param first the index of the first of these pages among the document's records
/// @param scans the folder that the user named for them, as given
void rememberOrigins(const Target& target, std::size_t first,
                     const std::vector<files::Folder>& folders, const std::string& scans);

/// That folder, for opening the pages again.
std::string namedScansOf(const Target& target);

/// Those of where the page came from, with any that was named for scans, and then the document's
/// folder.
std::vector<files::Folder> scanFoldersOf(const Target& target, std::size_t page);

/// The URL of a page's own file; empty if it is in neither folder.
std::string sourceOf(const Target& target, std::size_t page, const std::string& name);

} // namespace cuneiform::review
