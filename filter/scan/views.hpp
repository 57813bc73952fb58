#pragma once

#include "images/bitmap.hpp"
#include "model/document.hpp"

#include <span>
#include <string>
#include <vector>

namespace cuneiform::scan {

/// The boxes with a little of their lines, one under another, and the boxes tinted.
/// Empty if the boxes are off the scan.
/// @param zoom under 1 to show more of the page
/// @param statedWidth of the scan that the boxes were measured on; 0 if this very one
images::Bitmap cutOut(const images::Bitmap& scan, const std::vector<model::PixelBox>& boxes,
                      int statedWidth, double zoom = 1);

/// What a window shows of a picture.
struct Viewport {
    double left = 0; ///< in the picture's pixels
    double top = 0;
    double scale = 1; ///< pixels of the window to one of the picture
    int width = 0;    ///< of the window
    int height = 0;

    friend bool operator==(const Viewport&, const Viewport&) = default;
};

/// It is grey beyond the picture.
images::Bitmap viewOf(const images::Bitmap& picture, const Viewport& port);

/// Draws a frame round a box of the picture, on what `viewOf` gave.
void outline(const model::PixelBox& box, const Viewport& port, images::Bitmap& view);

/// The whole paper, with the scan on it upright, in its place, with its black in `ink`.
images::Bitmap backdrop(const images::Bitmap& scan, const model::Scan& stated, model::Size paper,
                        model::Colour ink = {0x96BEF0});

} // namespace cuneiform::scan
