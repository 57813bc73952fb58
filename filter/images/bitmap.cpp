#include "images/bitmap.hpp"
#include "files/large_buffers.hpp"

#include <algorithm>

namespace cuneiform::images {

Bitmap::Bitmap(int width, int height, int depth, const std::vector<model::Colour>& palette)
    : width_(width), height_(height), depth_(depth),
      stride_((std::size_t{1} * width * depth + 7) / 8), palette_(depth <= 8 ? 1U << depth : 0),
      bytes_(files::bufferFor(stride_ * height)) {
    bytes_.resize(stride_ * height);
    for (std::size_t at = 0; at < std::min(palette.size(), palette_.size()); ++at) {
        const auto part = [&](unsigned shift) {
            return static_cast<std::uint8_t>(palette[at].rgb >> shift);
        };
        palette_[at] = {part(0), part(8), part(16)};
    }
}

Bitmap::Bitmap(int width, int height, std::vector<std::uint8_t> bytes)
    : width_(width), height_(height), depth_(24), stride_(std::size_t{3} * width),
      bytes_(std::move(bytes)) {
    bytes_.resize(stride_ * height);
}

std::vector<model::Colour> Bitmap::palette() const {
    std::vector<model::Colour> colours(palette_.size());
    std::ranges::transform(palette_, colours.begin(), colourOf);
    return colours;
}

void lightsOf(const Bitmap& image, int y, int left, std::span<std::uint8_t> lights) {
    if (image.depth() <= 8) {
        for (std::uint8_t& light : lights) {
            light = static_cast<std::uint8_t>(lightOf(image.paletteAt(image.indexAt(left++, y))));
        }
        return;
    }
    const std::size_t step = image.depth() / 8;
    const std::uint8_t* pixel = image.row(y).data() + left * step;
    for (std::uint8_t& light : lights) {
        light = static_cast<std::uint8_t>(lightOf(Bitmap::Pixel{pixel[0], pixel[1], pixel[2]}));
        pixel += step;
    }
}

void swapRedAndBlue(std::span<std::uint8_t> row) {
    for (std::size_t at = 0; at + 2 < row.size(); at += 3) {
        std::swap(row[at], row[at + 2]);
    }
}

void setBits(std::span<std::uint8_t> row, int from, int to) {
    for (int bit = from; bit < to; bit += 8 - bit % 8) {
        const int count = std::min(to - bit, 8 - bit % 8);
        row[bit / 8] |= (0xFF00U >> count & 0xFFU) >> bit % 8;
    }
}

std::vector<model::Colour> rampFrom(model::Colour dark, int count) {
    std::vector<model::Colour> ramp(count);
    for (int step = 0; step < count; ++step) {
        for (const unsigned shift : {0U, 8U, 16U}) {
            const std::uint32_t from = dark.rgb >> shift & 0xFFU;
            ramp[step].rgb |= (from + (255 - from) * step / (count - 1)) << shift;
        }
    }
    return ramp;
}

} // namespace cuneiform::images
