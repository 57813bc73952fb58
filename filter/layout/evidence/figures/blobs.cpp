#include "layout/evidence/figures/blobs.hpp"

#include "layout/evidence/figures/squares.hpp"

#include <algorithm>

namespace cuneiform::layout {
namespace {

model::PixelBox trimmedToInk(const model::PixelBox& box, const Ink& ink) {
    double left = box.x;
    double top = box.y;
    double right = std::min(box.x + box.width, ink.width());
    double bottom = std::min(box.y + box.height, ink.height());
    const auto isBlank = [&](double x, double y, double toX, double toY) {
        return left < right && top < bottom && ink.amountIn(pixelBoxOf(x, y, toX, toY)).pixels == 0;
    };
    while (isBlank(left, top, right, top + 1)) {
        ++top;
    }
    while (isBlank(left, bottom - 1, right, bottom)) {
        --bottom;
    }
    while (isBlank(left, top, left + 1, bottom)) {
        ++left;
    }
    while (isBlank(right - 1, top, right, bottom)) {
        --right;
    }
    return pixelBoxOf(left, top, right, bottom);
}

} // namespace

std::vector<Blob> blobsOf(const Ink& ink, double em, const Upright& upright) {
    constexpr std::size_t mostBlobs = 3000;
    Squares squares(ink, static_cast<int>(std::clamp(upright.pixelsDown(em / 5), 3.0, 1000.0)));
    squares.addInk(ink);
    std::vector<Blob> blobs;
    for (const Patch& patch :
         squares.patches(Square::marked, 1, squares.whole(), squares.whole())) {
        if (const model::PixelBox box = trimmedToInk(squares.pixelsOf(patch.box), ink);
            !box.empty()) {
            blobs.push_back(
                {box, upright(box), ink.amountIn(box).pixels / (1.0 * box.width * box.height)});
        }
    }
    std::ranges::stable_sort(blobs, std::greater{},
                             [](const Blob& blob) { return blob.box.area(); });
    blobs.resize(std::min(blobs.size(), mostBlobs));
    return blobs;
}

} // namespace cuneiform::layout
