#pragma once

#include "model/units.hpp"

#include <array>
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

/// Reads the pixels of a BMP file that is whole and uncompressed. Any other has no width.
class BmpReader {
public:
    using Pixel = std::array<std::uint8_t, 3>; ///< blue, green, red

    explicit BmpReader(std::span<const std::uint8_t> file);

    int width() const { return width_; }
    int height() const { return height_; }

    int depth() const { return static_cast<int>(depth_); }

    /// As it is stored, counted from the top.
    std::span<const std::uint8_t> row(int y) const {
        return file_.subspan(pixels_ + (height_ - 1 - y) * stride_, stride_);
    }

    Pixel paletteAt(std::size_t index) const {
        const std::size_t place = std::min(palette_ + 4 * index, file_.size() - 3);
        return {file_[place], file_[place + 1], file_[place + 2]};
    }

    bool holds(int x, int y) const { return x >= 0 && y >= 0 && x < width_ && y < height_; }

    /// Into the palette, of a pixel that the image holds.
    unsigned indexAt(int x, int y) const {
        const std::size_t bit = x * depth_;
        return row(y)[bit / 8] >> (8 - depth_ - bit % 8) & ((1U << depth_) - 1);
    }

    /// White beyond the edges.
    Pixel at(int x, int y) const {
        if (!holds(x, y)) {
            return {255, 255, 255};
        }
        if (depth_ <= 8) {
            return paletteAt(indexAt(x, y));
        }
        const std::uint8_t* const pixel = &row(y)[x * depth_ / 8];
        return {pixel[0], pixel[1], pixel[2]};
    }

private:
    std::span<const std::uint8_t> file_;
    int width_ = 0;
    int height_ = 0;
    std::size_t pixels_ = 0;
    std::size_t palette_ = 0;
    std::size_t depth_ = 0;
    std::size_t stride_ = 0;
};

/// From 0 to 255.
inline int lightOf(const BmpReader::Pixel& pixel) {
    return (pixel[0] + 5 * pixel[1] + 2 * pixel[2]) / 8;
}

inline Colour colourOf(const BmpReader::Pixel& pixel) {
    return {static_cast<std::uint32_t>(pixel[2] << 16U | pixel[1] << 8U | pixel[0])};
}

/// Sets the bits of a row from `from` up to `to`, counting from each byte's highest.
void setBits(std::span<std::uint8_t> row, int from, int to);

/// `count` even steps from a colour to white.
std::vector<Colour> rampFrom(Colour dark, int count);

} // namespace cuneiform::model
