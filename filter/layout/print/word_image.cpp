#include "layout/print/word_image.hpp"

#include <numeric>

namespace cuneiform::layout {
namespace {

using namespace model;

class MeanColour {
public:
    void add(const images::Bitmap::Pixel& pixel) {
        std::ranges::transform(sums_, pixel, sums_.begin(), std::plus{});
        ++count_;
    }
    int count() const { return count_; }
    Colour mean() const {
        images::Bitmap::Pixel pixel{};
        std::ranges::transform(sums_, pixel.begin(), [&](int sum) {
            return static_cast<std::uint8_t>(sum / std::max(count_, 1));
        });
        return images::colourOf(pixel);
    }

private:
    std::array<int, 3> sums_{};
    int count_ = 0;
};

/// The light at the heart of the strokes; that of the ground if there are none.
int inkLightOf(const std::array<int, 256>& counts, int ground, bool mayBeLight) {
    constexpr int faintestPrint = 36;
    const int darker =
        std::accumulate(counts.begin(), counts.begin() + std::max(ground - faintestPrint, 0), 0);
    const int lighter =
        mayBeLight ? std::accumulate(counts.begin() + std::min(ground + faintestPrint, 256),
                                     counts.end(), 0)
                   : 0;
    const int step = lighter > darker ? -1 : 1;
    int light = lighter > darker ? 255 : 0;
    for (int seen = counts.at(light); light != ground && seen * 5 <= std::max(darker, lighter);
         seen += counts.at(light)) {
        light += step;
    }
    return darker + lighter == 0 ? ground : light;
}

} // namespace

Surround surroundOf(const images::Bitmap& scan, const PixelBox& box) {
    constexpr int clear = 2;
    constexpr int samples = 16; // on each side
    constexpr int sameWithin = 14;
    std::array<images::Bitmap::Pixel, std::size_t{4} * samples> ring{};
    const auto at = [&](int x, int y) {
        return scan.at(std::clamp(x, 0, scan.width() - 1), std::clamp(y, 0, scan.height() - 1));
    };
    auto* next = ring.begin();
    for (int i = 0; i < samples; ++i) {
        const int x = box.x + box.width * i / samples;
        const int y = box.y + box.height * i / samples;
        *next++ = at(x, box.y - clear);
        *next++ = at(x, box.y + box.height + clear - 1);
        *next++ = at(box.x - clear, y);
        *next++ = at(box.x + box.width + clear - 1, y);
    }
    const auto lightOf = [](const images::Bitmap::Pixel& pixel) { return images::lightOf(pixel); };
    std::ranges::nth_element(ring, ring.begin() + ring.size() / 2, {}, lightOf);
    MeanColour alike;
    for (const images::Bitmap::Pixel& pixel : ring) {
        if (std::abs(lightOf(pixel) - lightOf(ring[ring.size() / 2])) <= sameWithin) {
            alike.add(pixel);
        }
    }
    return {alike.mean(), alike.count() >= 3 * samples};
}

WordImage::WordImage(const images::Bitmap& scan, const PixelBox& box)
    : width_(std::clamp(scan.width() - box.x, 0, int{box.width})),
      height_(std::clamp(scan.height() - box.y, 0, int{box.height})), grey_(scan.depth() > 1),
      ground_(surroundOf(scan, box)) {
    std::vector<std::uint8_t> lights(std::size_t{1} * width_ * height_);
    for (int y = 0; y < height_ && width_ > 0; ++y) {
        images::lightsOf(scan, box.y + y, box.x,
                         std::span(lights).subspan(std::size_t{1} * y * width_, width_));
    }
    std::array<int, 256> counts{};
    std::ranges::for_each(lights, [&](std::uint8_t light) { ++counts[light]; });
    const int ground = images::lightOf(ground_.colour);
    // In two colours, blotted print has as much black round it as a dark band has.
    const int ink = inkLightOf(counts, ground, scan.depth() > 1 || ground_.even);
    if (ink == ground) {
        return;
    }
    constexpr int enoughForColour = 200;
    const int way = ink < ground ? 1 : -1;
    MeanColour heart;
    inked_.resize(lights.size());
    for (int at = 0; at < std::ssize(lights); ++at) {
        inked_[at] = way * (2 * lights[at] - ink - ground) < 0 ? 1 : 0;
        if (way * (lights[at] - ink) <= 0 && heart.count() < enoughForColour) {
            heart.add(scan.at(box.x + at % width_, box.y + at / width_));
        }
    }
    ink_ = heart.mean();
}

std::vector<int> WordImage::rows() const {
    std::vector<int> counts(height_);
    for (int y = 0; y < height_; ++y) {
        const auto first = inked_.begin() + std::ptrdiff_t{y} * width_;
        counts[y] = std::accumulate(first, first + width_, 0);
    }
    return counts;
}

std::vector<int> WordImage::columns(int top, int bottom) const {
    std::vector<int> counts(width_);
    for (int y = std::max(top, 0); y < std::min(bottom, height_); ++y) {
        for (int x = 0; x < width_; ++x) {
            counts[x] += at(x, y) ? 1 : 0;
        }
    }
    return counts;
}

} // namespace cuneiform::layout
