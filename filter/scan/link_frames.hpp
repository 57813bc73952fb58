#pragma once

#include "images/bitmap.hpp"

namespace cuneiform::scan {

/// Many papers have a thin frame in pure red, green or cyan round each link. A viewer shows it and
/// no printer does, but Poppler can only draw all of a page's annotations or none.
struct LinkFrame {
    model::PixelBox box;
    images::Bitmap::Pixel colour;
};

/// All that look like one. The page itself may have drawn some of them.
std::vector<LinkFrame> linkFramesOn(const images::Bitmap& page);

/// @param bare the same page with no annotations
void erase(const LinkFrame& frame, images::Bitmap& page, const images::Bitmap& bare);

} // namespace cuneiform::scan
