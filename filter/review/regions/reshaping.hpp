#pragma once

#include "layout/geometry/region_edits.hpp"

#include <string>

namespace cuneiform::review {

/// Runs a command of the editor that changes only the regions and which are selected. False for any
/// other.
bool reshape(const std::string& command, layout::ScanRegions& regions,
             std::vector<std::size_t>& selection);

bool holdsText(const model::ScanRegion& region);

/// Whether a picture has been given a kind that needs words.
bool becomesText(const model::ScanRegion& before, const model::ScanRegion& after);

} // namespace cuneiform::review
