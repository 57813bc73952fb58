#include "layout/evidence/figures/squares.hpp"

namespace cuneiform::layout {

Squares::Squares(const Ink& ink, int side)
    : side_(side), whole_{0, 0, ink.width() / side, ink.height() / side}, squares_(whole_.area()) {}

SquareBox Squares::covering(const model::PixelBox& box) const {
    return {box.x / side_, box.y / side_, (box.x + box.width) / side_,
            (box.y + box.height) / side_};
}

model::PixelBox Squares::pixelsOf(const SquareBox& box) const {
    const double side = side_;
    return pixelBoxOf(box.left * side, box.top * side, (box.right + 1) * side,
                      (box.bottom + 1) * side);
}

void Squares::paint(const SquareBox& box, Square kind) {
    forEachIn(box, [&](int x, int y) { at(x, y) = kind; });
}

void Squares::addInk(const Ink& ink) {
    // Shares of a square that is inked.
    constexpr double faintest = 0.04;
    constexpr double solid = 0.9;
    forEachIn(whole_, [&](int x, int y) {
        if (at(x, y) == Square::paper) {
            const double share = 1.0 * ink.amountIn(pixelsOf({x, y, x, y})).pixels / side_ / side_;
            if (share > faintest) {
                at(x, y) = share > solid ? Square::black : Square::marked;
            }
        }
    });
}

std::vector<Patch> Squares::patches(Square least, int reach, const SquareBox& seeds,
                                    const SquareBox& within) const {
    std::vector<bool> open(squares_.size());
    forEachIn(within, [&](int x, int y) { open[indexOf(x, y)] = at(x, y) >= least; });
    std::vector<Patch> found;
    const auto take = [&](int x, int y) {
        if (open[indexOf(x, y)]) {
            open[indexOf(x, y)] = false;
            found.back().add({x, y, at(x, y)});
        }
    };
    forEachIn(seeds, [&](int x, int y) {
        if (open[indexOf(x, y)]) {
            const Patch& patch = found.emplace_back();
            take(x, y);
            for (std::size_t next = 0; next < patch.spots.size();) {
                forEachIn(patch.spots[next++].box().widened(reach), take);
            }
        }
    });
    return found;
}

} // namespace cuneiform::layout
