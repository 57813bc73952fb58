#pragma once

#include "doubts/record.hpp"
#include "doubts/scan_image.hpp"
#include "model/scan_image.hpp"

namespace cuneiform::doubts {

model::Colour colourOf(model::ScanRegion::Kind kind);

/// The page's scan with a size and a resolution, which the words give if the file did not.
model::Scan wholeScanOf(const PageRecord& page);

/// A BMP of the upright scan.
/// @param image if null, the words' boxes stand in for it
ImageFile uprightScan(const PageRecord& page, const model::ScanImage* image);

/// The same with the regions over it, tinted by kind and numbered.
ImageFile regionsPicture(const PageRecord& page, const model::ScanImage* image);

} // namespace cuneiform::doubts
