#include "scan/link_frames.hpp"

#include <cstring>

namespace cuneiform::scan {
namespace {

using Pixel = images::Bitmap::Pixel;

constexpr std::array<Pixel, 3> frameColours{{{0, 0, 255}, {0, 255, 0}, {255, 255, 0}}};

/// Whether it is some of that colour over white, grey or black.
bool isTintOf(const Pixel& colour, const Pixel& pixel) {
    constexpr int rounding = 2;
    const auto [least, most] = std::ranges::minmax(pixel);
    return most - least > rounding &&
           std::ranges::equal(colour, pixel, [&, low = least, high = most](int full, int own) {
               return std::abs(own - (full > 0 ? high : low)) <= rounding;
           });
}

} // namespace

bool mayHaveLinkFrames(const images::Bitmap& page) {
    // In pixels. No stroke of a coloured letter is as long.
    constexpr int shortestSide = 32;
    constexpr int thinnestFrame = 2;
    for (int y = 0; page.depth() == 24 && y < page.height(); y += thinnestFrame) {
        const std::uint8_t* const row = page.row(y).data();
        for (std::size_t x = 0; x + shortestSide < static_cast<std::size_t>(page.width());
             x += shortestSide / 2) {
            const std::uint8_t* const first = row + 3 * x;
            if (first[1] != first[2] &&
                std::ranges::count(frameColours, Pixel{first[0], first[1], first[2]}) > 0 &&
                std::memcmp(first, first + 3, std::size_t{3} * shortestSide) == 0) {
                return true;
            }
        }
    }
    return false;
}

void eraseLinkFrames(images::Bitmap& page, const images::Bitmap& bare) {
    for (int y = 0; y < page.height(); ++y) {
        for (int x = 0; x < page.width(); ++x) {
            const Pixel pixel = page.at(x, y);
            if (pixel[1] != pixel[2] && std::ranges::any_of(frameColours, [&](const Pixel& colour) {
                    return isTintOf(colour, pixel);
                })) {
                std::ranges::copy(bare.at(x, y), &page.row(y)[std::size_t{3} * x]);
            }
        }
    }
}

} // namespace cuneiform::scan
