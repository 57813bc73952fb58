#include "record/regions_picture.hpp"

#include "images/bitmap.hpp"
#include "layout/geometry/upright.hpp"

namespace cuneiform::record {

using namespace model;

namespace {

images::Bitmap boxesAsScan(const PageRecord& page, const Scan& scan) {
    constexpr int mostAlongASide = 2400;
    const int step = std::max(scan.width, scan.height) / mostAlongASide + 1;
    const int width = scan.width / step + 1;
    const int height = scan.height / step + 1;
    images::Bitmap bmp(width, height, 8, {white, Colour{0x909090}});
    for (const PlacedWord& word : page.words) {
        const PixelBox& box = word.box;
        for (int y = box.y / step; y < std::min((box.y + box.height) / step, height); ++y) {
            const int from = std::min(box.x / step, width);
            std::ranges::fill(bmp.row(y).subspan(from, std::min(box.width / step, width - from)),
                              1);
        }
    }
    return bmp;
}

class Painter {
public:
    explicit Painter(const images::Bitmap& ground)
        : width_(ground.width()), height_(ground.height()), bmp_(width_, height_, 24) {
        for (int y = 0; y < height_; ++y) {
            auto out = bmp_.row(y).begin();
            for (int x = 0; x < width_; ++x) {
                out = std::ranges::copy(ground.at(x, y), out).out;
            }
        }
    }

    /// @param cover from 0, which leaves the ground, to 1
    void fill(const layout::Rect& place, Colour colour, double cover = 1) {
        const PixelBox box = model::pixelBoxOf(place.x.from, place.y.from, place.x.to, place.y.to);
        for (int y = box.y; y < std::min(box.y + box.height, height_); ++y) {
            for (int at = 3 * box.x; at < 3 * std::min(box.x + box.width, width_); ++at) {
                std::uint8_t& value = bmp_.row(y)[at];
                value = static_cast<std::uint8_t>(value * (1 - cover) +
                                                  ((colour.rgb >> (8 * (at % 3))) & 0xFFU) * cover);
            }
        }
    }

    void line(layout::Span x, layout::Span y, Colour colour) {
        fill(layout::Rect{x, y}.widened(1.5), colour);
    }

    void number(std::size_t value, double left, double top, Colour colour) {
        // Three dots across and five down, the first in the highest bit.
        constexpr std::array<unsigned, 10> digits{0x7B6F, 0x2C97, 0x73E7, 0x73CF, 0x5BC9,
                                                  0x79CF, 0x79EF, 0x7249, 0x7BEF, 0x7BCF};
        constexpr double dot = 6;
        const std::string text = std::to_string(value);
        fill({{left, left + dot * (4.0 * static_cast<double>(text.size()) + 1)},
              {top, top + 7 * dot}},
             colour);
        for (const char digit : text) {
            for (int bit = 0; bit < 15; ++bit) {
                const auto [row, column] = std::div(bit, 3);
                const layout::Rect place{{left + dot, left + 2 * dot}, {top + dot, top + 2 * dot}};
                fill(place.moved({dot * column, dot * row}), white,
                     (digits.at(digit - '0') >> (14 - bit)) & 1U);
            }
            left += 4 * dot;
        }
    }

    images::Bitmap take() { return std::move(bmp_); }

private:
    int width_;
    int height_;
    images::Bitmap bmp_;
};

} // namespace

Colour colourOf(ScanRegion::Kind kind) {
    constexpr std::array<std::uint32_t, regionKindNames.size()> colours{
        0x008040, 0xD06000, 0x1050D0, 0xD02020, 0xB020B0, 0x008890, 0x806020, 0x5030A0, 0x606060};
    return {colours.at(static_cast<std::size_t>(kind))};
}

Scan wholeScanOf(const PageRecord& page) {
    constexpr int usualDpi = 300;
    constexpr int leastDpi = 25;
    Scan scan = page.scan;
    scan.left = scan.top = {};
    if (std::min(scan.horizontalDpi, scan.verticalDpi) < leastDpi) {
        scan.horizontalDpi = scan.verticalDpi = usualDpi;
    }
    if (scan.width == 0 || scan.height == 0) {
        PixelBox all;
        for (const PlacedWord& word : page.words) {
            all = unionOf(all, word.box);
        }
        scan.width = all.width + scan.horizontalDpi;
        scan.height = all.height + scan.verticalDpi;
        scan.skew = 0;
    }
    scan.width = std::max(scan.width, scan.horizontalDpi);
    scan.height = std::max(scan.height, scan.verticalDpi);
    return scan;
}

images::Bitmap uprightScan(const PageRecord& page, const images::Image* image) {
    const Scan scan = wholeScanOf(page);
    const Size size = layout::Upright(scan).scanSize();
    return image != nullptr ? scan::backdrop(image->pixels, scan, size, {0})
                            : scan::backdrop(boxesAsScan(page, scan), scan, size, {0});
}

images::Bitmap regionsPicture(const PageRecord& page, const images::Image* image) {
    constexpr double tint = 0.13;
    const Scan scan = wholeScanOf(page);
    const layout::Upright upright(scan);
    const images::Bitmap ground = uprightScan(page, image);
    const double scale = ground.width() / upright.scanSize().width.real();
    Painter painter(ground);
    for (const ScanRegion& region : page.regions) {
        const layout::Rect place = upright(region.box);
        const layout::Span x{place.x.from * scale, place.x.to * scale};
        const layout::Span y{place.y.from * scale, place.y.to * scale};
        const Colour colour = colourOf(region.kind);
        painter.fill({x, y}, colour, tint);
        std::vector<int> rows = region.rows;
        rows.insert(rows.end(), {region.box.y, region.box.y + region.box.height});
        for (const int row : rows) {
            const double at =
                y.from + y.length() * (row - region.box.y) / std::max<int>(region.box.height, 1);
            painter.line(x, {at, at}, colour);
        }
        std::vector<int> columns = region.columns;
        columns.insert(columns.end(), {region.box.x, region.box.x + region.box.width});
        for (const int column : columns) {
            const double at =
                x.from + x.length() * (column - region.box.x) / std::max<int>(region.box.width, 1);
            painter.line({at, at}, y, colour);
        }
        painter.number(&region - page.regions.data() + 1, x.from, y.from, colour);
    }
    return painter.take();
}

} // namespace cuneiform::record
