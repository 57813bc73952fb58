#pragma once

#include "doubts/record.hpp"
#include "files/folder.hpp"
#include "writer/target.hpp"

namespace cuneiform::component {

/// Writes "regions.json", and a picture of each page's regions: "regions.png", "regions-2.png" and
/// so on.
void exportRegions(const writer::Target& target, const std::vector<doubts::PageRecord>& pages,
                   const files::Folder& folder);

} // namespace cuneiform::component
