#pragma once

#include "edits/typed_text.hpp"
#include "review/service/scans.hpp"
#include "review/service/store.hpp"

namespace cuneiform::review {

/// Its message is in the language of the interface.
struct CannotRebuild : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// By the page's index among the document's records.
using GivenRegions = std::map<std::size_t, std::vector<model::ScanRegion>>;

/// What rebuilding takes from the document.
struct Toll {
    std::vector<edits::Loss> losses;     ///< edits that cannot be kept
    std::vector<std::u16string> removed; ///< words, as noise or as part of a picture
    std::size_t replaced = 0;            ///< words, by a new reading
};

/// How much of a toll is agreed to.
enum class Consent : std::uint8_t { none, toRemoval, toAll };

bool covers(Consent consent, const Toll& toll);

/// Lays the pages out anew from their sources, and puts them in their places as one step of undo.
/// Nothing changes unless the consent covers the toll.
/// @param patch a new reading of a part of each page
/// @throws CannotRebuild with the document as it was
Toll rebuildPages(const Target& target, Scans& scans, const GivenRegions& pages, Consent consent,
                  const std::optional<model::Scan::Patch>& patch);

/// The index within its source file of the page with this record.
std::size_t indexInSource(const std::vector<record::PageRecord>& records, std::size_t page);

} // namespace cuneiform::review
