#pragma once

#include "images/bitmap.hpp"
#include "images/image.hpp"
#include "model/document.hpp"

namespace cuneiform::scan {

/// One way for an image to lie under a page's boxes.
struct Placement {
    int turns = 0;     ///< quarters, with the clock, that set the image upright
    double across = 1; ///< pixels of the image to one of the boxes
    double down = 1;
    int top = 0; ///< the row of the upright image at which the page starts

    /// The image's own column and row for a point on the page.
    std::pair<int, int> sourceOf(int x, int y, const images::Bitmap& image) const;

    friend bool operator==(const Placement&, const Placement&) = default;
};

/// Each turn in which the image has the page's size or its proportions, the unturned first.
std::vector<Placement> placementsOf(const images::Bitmap& image, const model::Scan& page);

/// The image upright, in the pixels that the boxes count in.
images::Image redrawn(const images::Image& image, Placement placement, const model::Scan& page);

/// @param turns quarters, with the clock
images::Bitmap turned(const images::Bitmap& image, int turns);

/// Grey and smooth, as an engine reads small print best.
images::Bitmap enlarged(const images::Bitmap& image, int times);

} // namespace cuneiform::scan
