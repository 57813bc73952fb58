#pragma once

#include "model/units.hpp"

#include <span>
#include <vector>

namespace cuneiform::model {

/// Builds a BMP file. Its pixels start as zeros.
class BmpWriter {
public:
    /// @param palette for a depth of up to 8 bits; otherwise a pixel is blue, green and red
    BmpWriter(int width, int height, int depth, const std::vector<Colour>& palette = {});

    /// Counted from the top, without its padding.
    std::span<std::uint8_t> row(int y) {
        return {&file_[file_.size() - (y + std::size_t{1}) * stride_], used_};
    }

    std::vector<std::uint8_t> take() { return std::move(file_); }

private:
    std::size_t used_;
    std::size_t stride_;
    std::vector<std::uint8_t> file_;
};

/// `count` even steps from a colour to white.
std::vector<Colour> rampFrom(Colour dark, int count);

} // namespace cuneiform::model
