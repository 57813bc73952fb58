#pragma once

#include "images/bitmap.hpp"

namespace cuneiform::scan {

/// Many papers have a frame in pure red, green or cyan round each link. A viewer shows it and no
/// printer does, but Poppler can only draw all of a page's annotations or none.
bool mayHaveLinkFrames(const images::Bitmap& page);

/// Takes those frames away, and leaves other annotations, such as stamps and filled-in fields.
/// @param bare the same page with no annotations
void eraseLinkFrames(images::Bitmap& page, const images::Bitmap& bare);

} // namespace cuneiform::scan
