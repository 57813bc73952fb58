#pragma once

#include "images/bitmap.hpp"
#include "layout/geometry/upright.hpp"

#include <optional>
#include <span>

namespace cuneiform::layout {

/// How dark the scan is, grey or screened. With no scan, all is white.
class Tones {
public:
    Tones() = default;
    Tones(const images::Bitmap& image, const model::Scan& scan) : image_(&image), scan_(scan) {}

    /// Null if there is no scan.
    const images::Bitmap* pixels() const { return image_; }

    /// From 0 for white to 1. Ink in a few places, such as an unread word, does not count.
    double darknessOf(const Rect& area, std::span<const Rect> except) const;

private:
    const images::Bitmap* image_ = nullptr;
    model::Scan scan_;
};

} // namespace cuneiform::layout
