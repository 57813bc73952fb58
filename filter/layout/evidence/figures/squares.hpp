#pragma once

#include "layout/evidence/ink/ink.hpp"

#include <limits>

namespace cuneiform::layout {

/// What a square shows. A `picture` is one that the file has; the last two are unexplained ink.
enum class Square : std::uint8_t { paper, text, picture, marked, black };

/// Columns and rows of squares, both ends included. The default is empty, and grows by `include`.
struct SquareBox {
    int left = std::numeric_limits<int>::max();
    int top = std::numeric_limits<int>::max();
    int right = -1;
    int bottom = -1;

    int width() const { return right < left ? 0 : right - left + 1; }
    int height() const { return bottom < top ? 0 : bottom - top + 1; }
    int area() const { return width() * height(); }
    SquareBox widened(int by) const { return {left - by, top - by, right + by, bottom + by}; }
    SquareBox within(const SquareBox& other) const {
        return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
                std::min(bottom, other.bottom)};
    }
    void include(const SquareBox& other) {
        *this = {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
                 std::max(bottom, other.bottom)};
    }
};

/// Squares that hang together.
struct Patch {
    struct Spot {
        int x;
        int y;
        Square kind = Square::paper;

        SquareBox box() const { return {x, y, x, y}; }
    };

    SquareBox box;
    std::vector<Spot> spots;

    void add(const Spot& spot) {
        box.include(spot.box());
        spots.push_back(spot);
    }
};

/// A coarse map of the scan, on which pictures show as patches.
class Squares {
public:
    /// @param side of a square, in pixels
    Squares(const Ink& ink, int side);

    const SquareBox& whole() const { return whole_; }
    SquareBox covering(const model::PixelBox& box) const;
    model::PixelBox pixelsOf(const SquareBox& box) const;

    Square& at(int x, int y) { return squares_[indexOf(x, y)]; }
    Square at(int x, int y) const { return squares_[indexOf(x, y)]; }
    void paint(const SquareBox& box, Square kind);
    /// Marks the paper on which there is ink.
    void addInk(const Ink& ink);

    /// The squares from `least` on in `within` that steps of `reach` lead to from one in `seeds`.
    std::vector<Patch> patches(Square least, int reach, const SquareBox& seeds,
                               const SquareBox& within) const;

    /// Visits what of the box is on the map.
    template <class Visit>
    void forEachIn(const SquareBox& box, Visit visit) const {
        for (int y = std::max(box.top, 0); y <= std::min(box.bottom, whole_.bottom); ++y) {
            for (int x = std::max(box.left, 0); x <= std::min(box.right, whole_.right); ++x) {
                visit(x, y);
            }
        }
    }

private:
    std::size_t indexOf(int x, int y) const { return std::size_t{1} * y * (whole_.right + 1) + x; }

    int side_;
    SquareBox whole_;
    std::vector<Square> squares_;
};

} // namespace cuneiform::layout
