#pragma once

#include "files/folder.hpp"
#include "record/record.hpp"
#include "writer/target.hpp"

namespace cuneiform::component {

/// Writes "regions.json", and a picture of each page's regions: "regions.png", "regions-2.png" and
/// so on.
void exportRegions(const writer::Target& target, const std::vector<record::PageRecord>& pages,
                   const files::Folder& folder);

} // namespace cuneiform::component
