#include "scan/cutting.hpp"

#include <algorithm>

namespace cuneiform::scan {

using namespace model;

namespace {

/// Of a scan of one bit a pixel: the bit of its lighter colour.
std::size_t paperBitOf(const images::Bitmap& scan) {
    return images::lightOf(scan.paletteAt(0)) > images::lightOf(scan.paletteAt(1)) ? 0 : 1;
}

std::vector<Colour> inkAndPaperOf(const images::Bitmap& scan) {
    const std::size_t paper = paperBitOf(scan);
    return {images::colourOf(scan.paletteAt(1 - paper)), images::colourOf(scan.paletteAt(paper))};
}

} // namespace

Cutting::Cutting(const images::Bitmap& scan, const PixelBox& box)
    : box_(box), bilevel_(scan.depth() == 1),
      pixels_(box.width, box.height, bilevel_ ? 1 : 24,
              bilevel_ ? inkAndPaperOf(scan) : std::vector<Colour>()) {
    bilevel_ ? copyBits(scan) : copyColours(scan);
}

void Cutting::copyBits(const images::Bitmap& scan) {
    const unsigned flip = paperBitOf(scan) == 1 ? 0 : 0xFF;
    const int shown = std::clamp(scan.width() - box_.x, 0, int{box_.width});
    for (int y = 0; y < box_.height; ++y) {
        if (box_.y + y >= scan.height()) {
            whiten(y, 0, box_.width);
            continue;
        }
        const std::span<const std::uint8_t> source = scan.row(box_.y + y);
        const std::span<std::uint8_t> row = pixels_.row(y);
        for (int i = 0; i * 8 < shown; ++i) {
            const std::size_t at = box_.x / 8 + i;
            const unsigned pair = source[at] << 8U | (at + 1 < source.size() ? source[at + 1] : 0U);
            const unsigned bits = pair >> (8 - box_.x % 8);
            row[i] = static_cast<std::uint8_t>(bits ^ flip);
        }
        whiten(y, shown, box_.width);
    }
}

void Cutting::copyColours(const images::Bitmap& scan) {
    for (int y = 0; y < box_.height; ++y) {
        const std::span<std::uint8_t> row = pixels_.row(y);
        const int same = scan.depth() == 24 && box_.y + y < scan.height()
                             ? std::clamp(scan.width() - box_.x, 0, int{box_.width})
                             : 0;
        if (same > 0) {
            std::copy_n(&scan.row(box_.y + y)[std::size_t{3} * box_.x], 3 * same, row.begin());
        }
        for (int x = same; x < box_.width; ++x) {
            std::ranges::copy(scan.at(box_.x + x, box_.y + y), &row[std::size_t{3} * x]);
        }
    }
}

void Cutting::paint(const PixelBox& part, Colour colour) {
    const int from = std::max(part.x - box_.x, 0);
    const int to = std::min(part.x + part.width - box_.x, int{box_.width});
    const bool asInk =
        bilevel_ && distanceBetween(colour, images::colourOf(pixels_.paletteAt(0))) <
                        distanceBetween(colour, images::colourOf(pixels_.paletteAt(1)));
    for (int y = std::max(part.y - box_.y, 0);
         y < std::min(part.y + part.height - box_.y, int{box_.height}); ++y) {
        const std::span<std::uint8_t> row = pixels_.row(y);
        for (int x = from; x < to; ++x) {
            if (!bilevel_) {
                std::ranges::copy(images::pixelOf(colour), &row[std::size_t{3} * x]);
            } else if (asInk) {
                row[x / 8] &= ~(0x80U >> x % 8);
            } else {
                row[x / 8] |= 0x80U >> x % 8;
            }
        }
    }
}

void Cutting::whiten(int y, int from, int to) {
    images::setBits(pixels_.row(y), from, to);
}

} // namespace cuneiform::scan
