#pragma once

#include "files/folder.hpp"
#include "review/store.hpp"

namespace cuneiform::review {

/// Keeps in memory where an imported document's pages came from, for after it is saved elsewhere.
/// Nothing of it is stored, because a path in a document must never be followed.
/// @param first the index of the first of these pages among the document's records
void rememberOrigins(const Target& target, std::size_t first,
                     const std::vector<files::Folder>& folders);

/// Where a page's ED file and scan may be: where it came from, then beside the document.
std::vector<files::Folder> foldersOf(const Target& target, std::size_t page);

/// The URL of a page's own file; empty if it is in neither folder.
std::string sourceOf(const Target& target, std::size_t page, const std::string& name);

} // namespace cuneiform::review
