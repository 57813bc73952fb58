#include "scan/link_frames.hpp"

#include <optional>

namespace cuneiform::scan {
namespace {

using Pixel = images::Bitmap::Pixel;

constexpr std::array<Pixel, 3> frameColours{{{0, 0, 255}, {0, 255, 0}, {255, 255, 0}}};

/// In pixels at 300 dpi. A frame is a point thick, and about a line high.
constexpr int thickestFrame = 6;
constexpr int narrowestFrame = 16;
constexpr int lowestFrame = 20;
constexpr int tallestFrame = 120;

/// Whether it is some of that colour over white, grey or black.
bool isTintOf(const Pixel& colour, const Pixel& pixel) {
    constexpr int rounding = 2;
    const auto [least, most] = std::ranges::minmax(pixel);
    return most - least > rounding &&
           std::ranges::equal(colour, pixel, [&, low = least, high = most](int full, int own) {
               return std::abs(own - (full > 0 ? high : low)) <= rounding;
           });
}

/// The hollow rectangle that has this stretch of a row for its top.
std::optional<model::PixelBox> frameUnder(const images::Bitmap& page, int left, int right, int top,
                                          const Pixel& colour) {
    const int middle = (left + right) / 2;
    int bottom = top + thickestFrame;
    while (bottom < top + tallestFrame && page.at(middle, bottom) != colour) {
        ++bottom;
    }
    const int halfWay = (top + bottom) / 2;
    const bool closed = bottom >= top + lowestFrame && bottom < top + tallestFrame &&
                        page.at(left + 1, halfWay) == colour &&
                        page.at(right - 2, halfWay) == colour;
    return closed ? std::optional(
                        model::pixelBoxOf(left - 2, top - 2, right + 2, bottom + thickestFrame))
                  : std::nullopt;
}

} // namespace

std::vector<LinkFrame> linkFramesOn(const images::Bitmap& page) {
    constexpr std::size_t mostFrames = 2000;
    std::vector<LinkFrame> frames;
    for (int y = 0; page.depth() == 24 && y < page.height() && frames.size() < mostFrames; ++y) {
        const std::uint8_t* const row = page.row(y).data();
        for (int x = 0; x < page.width(); x += narrowestFrame) {
            const std::uint8_t* const bytes = row + std::ptrdiff_t{3} * x;
            const Pixel colour{bytes[0], bytes[1], bytes[2]};
            if (bytes[1] == bytes[2] || std::ranges::count(frameColours, colour) == 0) {
                continue;
            }
            int left = x;
            while (page.at(left - 1, y) == colour) {
                --left;
            }
            while (page.at(x, y) == colour) {
                ++x;
            }
            if (const auto box = x - left >= narrowestFrame ? frameUnder(page, left, x, y, colour)
                                                            : std::nullopt) {
                frames.push_back({*box, colour});
            }
        }
    }
    return frames;
}

void erase(const LinkFrame& frame, images::Bitmap& page, const images::Bitmap& bare) {
    const model::PixelBox& box = frame.box;
    for (int y = box.y; y < std::min(box.y + box.height, page.height()); ++y) {
        for (int x = box.x; x < std::min(box.x + box.width, page.width()); ++x) {
            if (isTintOf(frame.colour, page.at(x, y))) {
                std::ranges::copy(bare.at(x, y), &page.row(y)[std::size_t{3} * x]);
            }
        }
    }
}

} // namespace cuneiform::scan
