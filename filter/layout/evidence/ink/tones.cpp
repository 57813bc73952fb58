#include "layout/evidence/ink/tones.hpp"

#include <algorithm>

namespace cuneiform::layout {
namespace {

constexpr int patchesAcross = 7;
constexpr int patchesDown = 3;
/// In pixels: several dots of a printer's screen.
constexpr int patchSize = 8;

double darknessAt(const images::Bitmap& image, const model::PixelBox& place) {
    double light = 0;
    for (int y = -patchSize / 2; y < patchSize / 2; ++y) {
        for (int x = -patchSize / 2; x < patchSize / 2; ++x) {
            light += image.at(place.x + x, place.y + y)[1];
        }
    }
    return 1 - light / (255.0 * patchSize * patchSize);
}

} // namespace

double Tones::darknessOf(const Rect& area, std::span<const Rect> except) const {
    if (image_ == nullptr || area.x.empty() || area.y.empty()) {
        return 0;
    }
    const Upright upright(scan_);
    std::vector<double> patches;
    for (int down = 0; down < patchesDown; ++down) {
        for (int across = 0; across < patchesAcross; ++across) {
            const double x = area.x.from + area.x.length() * across / (patchesAcross - 1);
            const double y = area.y.from + area.y.length() * down / (patchesDown - 1);
            const Rect point{{x, x}, {y, y}};
            if (std::ranges::none_of(except,
                                     [&](const Rect& each) { return each.holdsCentreOf(point); })) {
                patches.push_back(darknessAt(*image_, upright.onScan(point)));
            }
        }
    }
    std::ranges::sort(patches);
    return patches.size() < patchesDown ? 0 : patches[patches.size() / 4];
}

} // namespace cuneiform::layout
