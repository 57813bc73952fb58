#include "readers/medley/art.hpp"

#include "images/bmp.hpp"

#include <array>

namespace cuneiform::medley {
namespace {

using namespace model;

constexpr int whitePair = 15;

/// Two neighbouring pixels of two bits blend into one of sixteen colours.
std::vector<Colour> blends(bool grey) {
    constexpr std::array<std::uint32_t, 4> first{0x000000, 0xFF0000, 0x00FF00, 0xFFFFFF};
    constexpr std::array<std::uint32_t, 4> second{0x000000, 0x0000FF, 0xFFFF00, 0xFFFFFF};
    std::vector<Colour> colours(16);
    for (unsigned pair = 0; pair < colours.size(); ++pair) {
        const std::uint32_t a = first.at(pair / 4);
        const std::uint32_t b = second.at(pair % 4);
        colours[pair].rgb =
            grey ? (pair / 4 + pair % 4) * 255 / 6 * 0x010101 : (a & b) | ((a ^ b) & 0x808080);
    }
    return colours;
}

/// Where the art's top left pixel lies from the area's.
std::pair<int, int> cornerOf(const Object& art, const Rectangle& box, const Rectangle& place) {
    if ((box.top != 0 || box.left != 0) && box.meets(place)) {
        return {box.left - place.left, box.top - place.top};
    }
    Fields offset = art.at(21);
    const int up = std::abs(offset.next<std::int16_t>());
    return {-std::abs(offset.next<std::int16_t>()), -up};
}

} // namespace

Picture pictureOf(const Object& art, const Area& area, const Rectangle& place, bool grey) {
    const Rectangle box = Rectangle::read(art.at(13));
    const Bytes bits = art.at(25).rest();
    Picture picture{
        .pixelWidth = (place.width() + 1) / 2, .pixelHeight = place.height(), .size = area.size};
    // Rows may be padded, by a rule that is not documented.
    const std::size_t rowBytes = box.empty() ? 0 : bits.size() / box.height();
    if (box.empty() || rowBytes * 4 < static_cast<std::size_t>(box.width())) {
        picture.fault = "is cut short";
        return picture;
    }
    const auto [left, top] = cornerOf(art, box, place);
    images::Bitmap bmp(picture.pixelWidth, picture.pixelHeight, 8, blends(grey));
    const double pairsPerTwip = picture.pixelWidth / area.size.width.real();
    for (int y = 0; y < picture.pixelHeight; ++y) {
        const std::span<std::uint8_t> row = bmp.row(y);
        std::ranges::fill(row, whitePair);
        for (std::size_t i = 0; i < area.outline.size() && y >= top && y - top < box.height();
             ++i) {
            const std::vector<double> crossings = crossingsOf(
                area.outline[i], (y + 0.5) * area.size.height.real() / picture.pixelHeight);
            const auto columnAt = [&](std::size_t crossing) {
                return static_cast<int>(std::clamp<long>(
                    std::lround(crossings[crossing] * pairsPerTwip), 0, picture.pixelWidth));
            };
            for (std::size_t entry = 0; entry + 1 < crossings.size(); entry += 2) {
                for (int x = std::max(columnAt(entry), left / 2);
                     x < std::min(columnAt(entry + 1), left / 2 + (box.width() + 1) / 2); ++x) {
                    const int pair = x - left / 2;
                    row[x] =
                        bits[(y - top) * rowBytes + pair / 2] >> (pair % 2 == 0 ? 4U : 0U) & 15U;
                }
            }
        }
    }
    picture.file = images::encodeBmp(bmp);
    return picture;
}

} // namespace cuneiform::medley
