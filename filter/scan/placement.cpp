#include "scan/placement.hpp"

#include "model/image_type.hpp"

namespace cuneiform::scan {
namespace {

using namespace model;

std::pair<int, int> uprightSizeOf(const BmpReader& image, int turns) {
    return turns % 2 == 0 ? std::pair(image.width(), image.height())
                          : std::pair(image.height(), image.width());
}

std::optional<Placement> placementFor(int turns, const BmpReader& image, const Scan& page) {
    constexpr int padding = 32;          // CuneiForm rounds widths up
    constexpr double sameWithin = 0.015; // rounding and a scanner's cropping
    const auto [width, height] = uprightSizeOf(image, turns);
    if (page.width == 0 || page.height == 0 || page.extent != Scan::Extent::stated) {
        return Placement{.turns = turns,
                         .top = page.extent == Scan::Extent::fromBottomLeft ? height - page.height
                                                                            : 0};
    }
    const double across = 1.0 * width / page.width;
    const double down = 1.0 * height / page.height;
    const bool padded = page.resolution == Scan::Resolution::engines;
    const bool sameSize =
        std::abs(width - page.width) <= padding && std::abs(height - page.height) <= padding;
    const bool sameShape = std::abs(across - down) <= sameWithin * down;
    if (sameSize && (padded || width == page.width || !sameShape)) {
        return Placement{turns};
    }
    return sameShape ? std::optional(Placement{turns, padded ? down : across, down}) : std::nullopt;
}

/// Keeps the depth of an image with a palette, so that one of two colours stays quick and small.
std::vector<std::uint8_t> withPalette(const BmpReader& image, const Placement& placement, int width,
                                      int height) {
    const int depth = image.depth();
    std::vector<Colour> palette;
    unsigned paper = 0;
    for (unsigned index = 0; index < 1U << depth; ++index) {
        palette.push_back(colourOf(image.paletteAt(index)));
        paper = lightOf(image.paletteAt(index)) > lightOf(image.paletteAt(paper)) ? index : paper;
    }
    BmpWriter result(width, height, depth, palette);
    for (int y = 0; y < height; ++y) {
        const std::span<std::uint8_t> row = result.row(y);
        for (int x = 0; x < width; ++x) {
            const auto [column, line] = placement.sourceOf(x, y, image);
            const unsigned index = image.holds(column, line) ? image.indexAt(column, line) : paper;
            row[x * depth / 8] |= index << (8 - depth - x * depth % 8);
        }
    }
    return result.take();
}

std::vector<std::uint8_t> inColour(const BmpReader& image, const Placement& placement, int width,
                                   int height) {
    BmpWriter result(width, height, 24);
    for (int y = 0; y < height; ++y) {
        auto out = result.row(y).begin();
        for (int x = 0; x < width; ++x) {
            const auto [column, line] = placement.sourceOf(x, y, image);
            out = std::ranges::copy(image.at(column, line), out).out;
        }
    }
    return result.take();
}

} // namespace

std::pair<int, int> Placement::sourceOf(int x, int y, const BmpReader& image) const {
    const auto right = static_cast<int>((x + 0.5) * across);
    const int below = static_cast<int>((y + 0.5) * down) + top;
    switch (turns) {
    case 0:
        return {right, below};
    case 1:
        return {below, image.height() - 1 - right};
    case 2:
        return {image.width() - 1 - right, image.height() - 1 - below};
    default:
        return {image.width() - 1 - below, right};
    }
}

std::vector<Placement> placementsOf(const BmpReader& image, const Scan& page) {
    std::vector<Placement> placements;
    for (int turns = 0; turns < 4 && fitsAScan(image.width(), image.height()); ++turns) {
        if (const std::optional<Placement> placement = placementFor(turns, image, page)) {
            placements.push_back(*placement);
        }
    }
    return placements;
}

ScanImage redrawn(const ScanImage& image, Placement placement, const Scan& page) {
    const BmpReader pixels(image.bmp);
    std::pair size(page.width, page.height);
    // A file may claim any size, so a huge page gets the image only turned.
    if (page.width == 0 || page.height == 0 ||
        std::int64_t{page.width} * page.height > mostPixels / 4) {
        placement = {placement.turns};
        size = uprightSizeOf(pixels, placement.turns);
    }
    const bool sideways = placement.turns % 2 == 1;
    return {
        (pixels.depth() <= 8 ? withPalette : inColour)(pixels, placement, size.first, size.second),
        (sideways ? image.verticalDpi : image.horizontalDpi) / placement.across,
        (sideways ? image.horizontalDpi : image.verticalDpi) / placement.down, image.name};
}

} // namespace cuneiform::scan
