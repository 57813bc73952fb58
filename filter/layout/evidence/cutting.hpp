#pragma once

#include "model/bmp.hpp"

namespace cuneiform::layout {

/// A piece of a scan as a BMP file, in its own two colours if it has only two. Beyond the scan it
/// is blank.
class Cutting {
public:
    Cutting(const model::BmpReader& scan, const model::PixelBox& box);

    /// @param part on the scan
    void whiten(const model::PixelBox& part);

    std::vector<std::uint8_t> take() { return pixels_.take(); }

private:
    void copyBits(const model::BmpReader& scan);
    void copyColours(const model::BmpReader& scan);
    void whiten(int y, int from, int to);

    model::PixelBox box_;
    bool bilevel_;
    model::BmpWriter pixels_;
};

} // namespace cuneiform::layout
