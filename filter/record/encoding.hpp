#pragma once

#include "record/record.hpp"

#include <optional>

namespace cuneiform::record {

/// Raise it, and add a migration to `decode`, whenever stored data changes its meaning.
inline constexpr int storedVersion = 1;

/// JSON, as docs/review-data.md describes it.
std::string encode(const PageRecord& page);

/// Nothing for text that is malformed or of a later version.
std::optional<PageRecord> decode(const std::string& text);

} // namespace cuneiform::record
