#pragma once

#include "images/bitmap.hpp"

namespace cuneiform::scan {

/// A piece of a scan, in its own two colours if it has only two. Beyond the scan it
/// is blank.
class Cutting {
public:
    Cutting(const images::Bitmap& scan, const model::PixelBox& box);

    /// @param part on the scan
    void paint(const model::PixelBox& part, model::Colour colour);

    images::Bitmap take() { return std::move(pixels_); }

private:
    void copyBits(const images::Bitmap& scan);
    void copyColours(const images::Bitmap& scan);
    void whiten(int y, int from, int to);

    model::PixelBox box_;
    bool bilevel_;
    images::Bitmap pixels_;
};

} // namespace cuneiform::scan
