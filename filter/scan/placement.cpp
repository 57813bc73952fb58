#include "scan/placement.hpp"

#include "images/image_type.hpp"

namespace cuneiform::scan {
namespace {

using namespace model;

std::pair<int, int> uprightSizeOf(const images::Bitmap& image, int turns) {
    return turns % 2 == 0 ? std::pair(image.width(), image.height())
                          : std::pair(image.height(), image.width());
}

std::optional<Placement> placementFor(int turns, const images::Bitmap& image, const Scan& page) {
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
    if (sameSize && (padded || std::abs(width - page.width) <= 1 || !sameShape)) {
        return Placement{turns};
    }
    return sameShape ? std::optional(Placement{turns, padded ? down : across, down}) : std::nullopt;
}

/// Keeps the depth of an image with a palette, so that one of two colours stays quick and small.
images::Bitmap withPalette(const images::Bitmap& image, const Placement& placement, int width,
                           int height) {
    const int depth = image.depth();
    unsigned paper = 0;
    for (unsigned index = 0; index < 1U << depth; ++index) {
        paper = images::lightOf(image.paletteAt(index)) > images::lightOf(image.paletteAt(paper))
                    ? index
                    : paper;
    }
    images::Bitmap result(width, height, depth, image.palette());
    for (int y = 0; y < height; ++y) {
        const std::span<std::uint8_t> row = result.row(y);
        for (int x = 0; x < width; ++x) {
            const auto [column, line] = placement.sourceOf(x, y, image);
            const unsigned index = image.holds(column, line) ? image.indexAt(column, line) : paper;
            row[x * depth / 8] |= index << (8 - depth - x * depth % 8);
        }
    }
    return result;
}

images::Bitmap inColour(const images::Bitmap& image, const Placement& placement, int width,
                        int height) {
    images::Bitmap result(width, height, 24);
    for (int y = 0; y < height; ++y) {
        auto out = result.row(y).begin();
        for (int x = 0; x < width; ++x) {
            const auto [column, line] = placement.sourceOf(x, y, image);
            out = std::ranges::copy(image.at(column, line), out).out;
        }
    }
    return result;
}

} // namespace

std::pair<int, int> Placement::sourceOf(int x, int y, const images::Bitmap& image) const {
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

std::vector<Placement> placementsOf(const images::Bitmap& image, const Scan& page) {
    std::vector<Placement> placements;
    for (int turns = 0; turns < 4 && images::fitsAScan(image.width(), image.height()); ++turns) {
        if (const std::optional<Placement> placement = placementFor(turns, image, page)) {
            placements.push_back(*placement);
        }
    }
    return placements;
}

images::Image redrawn(const images::Image& image, Placement placement, const Scan& page) {
    const images::Bitmap& pixels = image.pixels;
    std::pair size(page.width, page.height);
    // A file may claim any size, so a huge page gets the image only turned.
    if (page.width == 0 || page.height == 0 ||
        std::int64_t{page.width} * page.height > images::mostPixels / 4) {
        placement = {placement.turns};
        size = uprightSizeOf(pixels, placement.turns);
    }
    const bool sideways = placement.turns % 2 == 1;
    return {
        (pixels.depth() <= 8 ? withPalette : inColour)(pixels, placement, size.first, size.second),
        (sideways ? image.verticalDpi : image.horizontalDpi) / placement.across,
        (sideways ? image.horizontalDpi : image.verticalDpi) / placement.down, image.name};
}

images::Bitmap turned(const images::Bitmap& image, int turns) {
    const auto [width, height] = uprightSizeOf(image, turns);
    return (image.depth() <= 8 ? withPalette : inColour)(image, {turns}, width, height);
}

images::Bitmap enlarged(const images::Bitmap& image, int times) {
    images::Bitmap result(image.width() * times, image.height() * times, 8,
                          images::rampFrom({}, 256));
    const auto lightAt = [&](int x, int y) {
        return images::lightOf(
            image.at(std::min(x, image.width() - 1), std::min(y, image.height() - 1)));
    };
    for (int row = 0; row < result.height(); ++row) {
        const double y = std::max((row + 0.5) / times - 0.5, 0.0);
        const auto top = static_cast<int>(y);
        for (int column = 0; column < result.width(); ++column) {
            const double x = std::max((column + 0.5) / times - 0.5, 0.0);
            const auto left = static_cast<int>(x);
            const auto along = [&](int line) {
                return std::lerp(lightAt(left, line), lightAt(left + 1, line), x - left);
            };
            result.row(row)[column] =
                static_cast<std::uint8_t>(std::lerp(along(top), along(top + 1), y - top));
        }
    }
    return result;
}

} // namespace cuneiform::scan
