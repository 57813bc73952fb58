#pragma once

#include "model/units.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

namespace cuneiform::images {

/// Pixels in rows from the top. Up to a depth of 8 bits they count in a palette.
class Bitmap {
public:
    using Pixel = std::array<std::uint8_t, 3>; ///< blue, green, red

    Bitmap() = default;

    /// Its pixels start as zeros.
    /// @param depth 1, 4, 8, 24, or 32 with a spare byte
    Bitmap(int width, int height, int depth, const std::vector<model::Colour>& palette = {});

    /// Takes over pixels of 24 bits.
    Bitmap(int width, int height, std::vector<std::uint8_t> bytes);

    bool empty() const { return width_ == 0; }
    int width() const { return width_; }
    int height() const { return height_; }
    int depth() const { return depth_; }

    std::span<std::uint8_t> row(int y) { return {&bytes_[y * stride_], stride_}; }
    std::span<const std::uint8_t> row(int y) const { return {&bytes_[y * stride_], stride_}; }

    /// Of every index that the depth allows.
    std::vector<model::Colour> palette() const;
    Pixel paletteAt(std::size_t index) const { return palette_[index]; }

    bool holds(int x, int y) const { return x >= 0 && y >= 0 && x < width_ && y < height_; }

    /// Into the palette, of a pixel that the image holds.
    unsigned indexAt(int x, int y) const {
        const int bit = x * depth_;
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
    int width_ = 0;
    int height_ = 0;
    int depth_ = 0;
    std::size_t stride_ = 0;
    std::vector<Pixel> palette_;
    std::vector<std::uint8_t> bytes_;
};

/// From 0 to 255.
inline int lightOf(const Bitmap::Pixel& pixel) {
    return (pixel[0] + 5 * pixel[1] + 2 * pixel[2]) / 8;
}

inline model::Colour colourOf(const Bitmap::Pixel& pixel) {
    return {static_cast<std::uint32_t>(pixel[2] << 16U | pixel[1] << 8U | pixel[0])};
}

inline Bitmap::Pixel pixelOf(model::Colour colour) {
    return {static_cast<std::uint8_t>(colour.rgb), static_cast<std::uint8_t>(colour.rgb >> 8U),
            static_cast<std::uint8_t>(colour.rgb >> 16U)};
}

inline int lightOf(model::Colour colour) {
    return lightOf(pixelOf(colour));
}

/// How far it is from grey, from 0 to 255.
inline int chromaOf(model::Colour colour) {
    const auto [least, most] = std::ranges::minmax(pixelOf(colour));
    return most - least;
}

/// The light of each pixel of a row, from `left` on. They must all be in the image.
void lightsOf(const Bitmap& image, int y, int left, std::span<std::uint8_t> lights);

/// Between our order of a pixel's three bytes and that of most files.
void swapRedAndBlue(std::span<std::uint8_t> row);

/// Sets the bits of a row from `from` up to `to`, counting from each byte's highest.
void setBits(std::span<std::uint8_t> row, int from, int to);

/// `count` even steps from a colour to white.
std::vector<model::Colour> rampFrom(model::Colour dark, int count);

} // namespace cuneiform::images
