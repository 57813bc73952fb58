#pragma once

#include "layout/evidence/upright.hpp"
#include "model/bmp.hpp"

#include <optional>
#include <span>

namespace cuneiform::layout {

/// How dark the scan is, grey or screened. With no scan, all is white.
class Tones {
public:
    Tones() = default;
    Tones(const model::BmpReader& image, const model::Scan& scan) : image_(image), scan_(scan) {}

    /// From 0 for white to 1. Ink in a few places, such as an unread word, does not count.
    double darknessOf(const Rect& area, std::span<const Rect> except) const;

private:
    std::optional<model::BmpReader> image_;
    model::Scan scan_;
};

} // namespace cuneiform::layout
