#pragma once

#include "images/bitmap.hpp"

namespace cuneiform::layout {

/// What lies round a box on the scan.
struct Surround {
    model::Colour colour;
    bool even = false; ///< as paper or a tint is, and a photograph is not
};

Surround surroundOf(const images::Bitmap& scan, const model::PixelBox& box);

/// A word's pixels, parted from its own ground, whether that is light or dark.
class WordImage {
public:
    WordImage(const images::Bitmap& scan, const model::PixelBox& box);

    /// Nothing stands out from the ground.
    bool blank() const { return inked_.empty(); }
    int width() const { return width_; }
    int height() const { return height_; }
    bool at(int x, int y) const { return inked_[std::size_t{1} * y * width_ + x] != 0; }

    const Surround& ground() const { return ground_; }
    /// Its ground is pure white and its edges are grey, as on a page that was never printed.
    bool isClean() const { return grey_ && distanceBetween(ground_.colour, model::white) <= 2; }
    model::Colour ink() const { return ink_; }

    /// The ink in each row.
    std::vector<int> rows() const;
    /// The ink in each column, between two rows.
    std::vector<int> columns(int top, int bottom) const;

private:
    int width_;
    int height_;
    bool grey_;
    Surround ground_;
    model::Colour ink_;
    std::vector<std::uint8_t> inked_;
};

} // namespace cuneiform::layout
