#pragma once

#include "images/image.hpp"
#include "record/record.hpp"
#include "scan/views.hpp"

namespace cuneiform::record {

model::Colour colourOf(model::ScanRegion::Kind kind);

/// The page's scan with a size and a resolution, which the words give if the file did not.
model::Scan wholeScanOf(const PageRecord& page);

/// The upright scan.
/// @param image if null, the words' boxes stand in for it
images::Bitmap uprightScan(const PageRecord& page, const images::Image* image);

/// The same with the regions over it, tinted by kind and numbered.
images::Bitmap regionsPicture(const PageRecord& page, const images::Image* image);

} // namespace cuneiform::record
