#include "scan/views.hpp"

#include "images/bitmap.hpp"
#include <cmath>

namespace cuneiform::scan {

using namespace model;

images::Bitmap cutOut(const images::Bitmap& scan, const std::vector<PixelBox>& boxes,
                      int statedWidth, double zoom) {
    constexpr int largestSide = 2000;
    if (scan.empty() || boxes.empty()) {
        return {};
    }
    const double scale = statedWidth > 0 ? 1.0 * scan.width() / statedWidth : 1;
    const auto onScan = [&](int length) { return static_cast<int>(length * scale); };
    if (onScan(boxes[0].x) >= scan.width() || onScan(boxes[0].y) >= scan.height()) {
        return {};
    }
    // Lengths are in the boxes' pixels. The least height keeps a lone dot from filling the view.
    const int tallest = std::max<int>(
        {std::ranges::max(boxes, {}, &PixelBox::height).height, statedWidth / 70, 16});
    const auto zoomed = [&](int length) {
        return static_cast<int>(std::clamp(length / std::max(zoom, 0.01), 1.0, 1.0 * largestSide));
    };
    const int band = zoomed(tallest * 2);
    const int width = zoomed(
        std::max(std::ranges::max(boxes, {}, &PixelBox::width).width + 3 * tallest, 10 * tallest));
    const int height = band * static_cast<int>(std::min<std::size_t>(boxes.size(), 2));
    images::Bitmap pixels(width, height, 24);
    for (int row = 0; row < height; ++row) {
        auto out = pixels.row(row).begin();
        const PixelBox& box = boxes[row / band];
        const int y = box.y + (box.height - band) / 2 + row % band;
        for (int column = 0; column < width; ++column) {
            const int x = box.x + (box.width - width) / 2 + column;
            images::Bitmap::Pixel pixel = scan.at(onScan(x), onScan(y));
            if (x >= box.x - 3 && x < box.x + box.width + 3 && y >= box.y - 3 &&
                y < box.y + box.height + 3) {
                pixel[0] = pixel[0] * 3 / 5;
            }
            out = std::ranges::copy(pixel, out).out;
        }
    }
    return pixels;
}

images::Bitmap viewOf(const images::Bitmap& picture, const Viewport& port) {
    constexpr std::uint8_t beyond = 0xC8;
    // With fewer, thin strokes would drop out of a page that is shown whole.
    const int samples = static_cast<int>(std::clamp(std::ceil(1 / port.scale), 1.0, 3.0));
    const auto placesFrom = [&](double start, int length) {
        std::vector<int> places(static_cast<std::size_t>(length) * samples);
        for (int at = 0; at < length * samples; ++at) {
            places[at] = static_cast<int>(std::floor(start + (at + 0.5) / samples / port.scale));
        }
        return places;
    };
    const std::vector<int> xs = placesFrom(port.left, port.width);
    const std::vector<int> ys = placesFrom(port.top, port.height);
    const int count = samples * samples;
    images::Bitmap view(port.width, port.height, 24);
    for (int row = 0; row < port.height * samples; row += samples) {
        auto out = view.row(row / samples).begin();
        for (int column = 0; column < port.width * samples; column += samples) {
            std::array<int, 3> sum{};
            for (int sample = 0; sample < count; ++sample) {
                const images::Bitmap::Pixel pixel =
                    picture.at(xs[column + sample % samples], ys[row + sample / samples]);
                std::ranges::transform(sum, pixel, sum.begin(), std::plus{});
            }
            const bool within = picture.holds(xs[column], ys[row]);
            out = std::ranges::transform(sum, out, [&](int light) {
                      return static_cast<std::uint8_t>(within ? light / count : beyond);
                  }).out;
        }
    }
    return view;
}

void outline(const PixelBox& box, const Viewport& port, images::Bitmap& view) {
    constexpr int gap = 2;
    constexpr int stroke = 2;
    const images::Bitmap::Pixel red = images::pixelOf({0xE02010});
    const auto shown = [&](double place) {
        return static_cast<int>(std::lround(place * port.scale));
    };
    const int left = shown(box.x - port.left) - gap;
    const int top = shown(box.y - port.top) - gap;
    const int right = shown(box.x + box.width - port.left) + gap;
    const int bottom = shown(box.y + box.height - port.top) + gap;
    for (int y = std::max(top - stroke, 0); y < std::min(bottom + stroke, view.height()); ++y) {
        for (int x = std::max(left - stroke, 0); x < std::min(right + stroke, view.width()); ++x) {
            if (x < left || x >= right || y < top || y >= bottom) {
                std::ranges::copy(red,
                                  view.row(y).subspan(3 * static_cast<std::size_t>(x)).begin());
            }
        }
    }
}

images::Bitmap backdrop(const images::Bitmap& scan, const Scan& stated, Size paper, Colour ink) {
    constexpr double mostPixelsASide = 2400;
    if (scan.empty() || stated.horizontalDpi <= 0 || stated.verticalDpi <= 0 ||
        std::min(paper.width, paper.height) < smallestPaper) {
        return {};
    }
    const double step = std::max(paper.width, paper.height).real() / mostPixelsASide;
    const int width = static_cast<int>(paper.width.real() / step) + 1;
    const int height = static_cast<int>(paper.height.real() / step) + 1;
    images::Bitmap pixels(width, height, 8, images::rampFrom(ink, 256));
    const double scale = (stated.width > 0 ? 1.0 * scan.width() / stated.width : 1) / twipsPerInch;
    const double pivot =
        stated.width > 0 ? 0.5 : 0; // layout turns a scan of unknown size about its corner
    const auto lightAt = [&](double column, double row) {
        const double x = (column * paper.width.real() / width - stated.left.real()) *
                         stated.horizontalDpi * scale;
        const double y =
            (row * paper.height.real() / height - stated.top.real()) * stated.verticalDpi * scale;
        const auto whole = [](double place) {
            return static_cast<int>(std::clamp(place, -1.0, 1e7));
        };
        return scan.at(whole(x - (y - pivot * scan.height()) * stated.skew),
                       whole(y + (x - pivot * scan.width()) * stated.skew))[1];
    };
    for (int row = 0; row < height; ++row) {
        auto out = pixels.row(row).begin();
        for (int column = 0; column < width; ++column) {
            *out++ = (lightAt(column + 0.25, row + 0.25) + lightAt(column + 0.75, row + 0.75)) / 2;
        }
    }
    return pixels;
}

} // namespace cuneiform::scan
