#pragma once

#include "edits/typed_text.hpp"
#include "review/scans.hpp"
#include "review/store.hpp"

namespace cuneiform::review {

/// Its message is in the language of the interface.
struct CannotRebuild : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// By the page's index among the document's records.
using GivenRegions = std::map<std::size_t, std::vector<model::ScanRegion>>;

/// Lays the pages out anew from their sources, and puts them in their places as one step of undo.
/// @return the edits that cannot be kept. If there are any, nothing changes without `force`.
/// @throws CannotRebuild with the document as it was
std::vector<edits::Loss> rebuildPages(const Target& target, Scans& scans, const GivenRegions& pages,
                                      bool force);

/// The index within its source file of the page with this record.
std::size_t indexInSource(const std::vector<doubts::PageRecord>& records, std::size_t page);

} // namespace cuneiform::review
