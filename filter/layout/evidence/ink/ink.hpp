#pragma once

#include "images/bitmap.hpp"
#include "layout/evidence/ink/grounds.hpp"
#include "model/units.hpp"

namespace cuneiform::layout {

/// Unbroken ink along a row or a column of pixels.
struct InkRun {
    int across = 0; ///< the row or column
    int from = 0;
    int to = 0; ///< past its end
};

/// The scan in black and white, 64 pixels to a word. All that layout asks of pixels goes through
/// it.
class Ink {
public:
    explicit Ink(const images::Bitmap& image, const Grounds& grounds = {});

    int width() const { return width_; }
    int height() const { return height_; }

    /// Row by row, from the left.
    std::vector<InkRun> levelRuns(int shortest) const;
    /// Column by column, from the top.
    std::vector<InkRun> plumbRuns(int shortest) const;

    struct Amount {
        int pixels = 0;
        int runs = 0; ///< level ones
    };
    Amount amountIn(const model::PixelBox& box) const;

    void erase(const model::PixelBox& box);

private:
    void markDark(const images::Bitmap& image);
    /// Makes ink of what differs from the ground, be it darker or lighter, and of nothing else.
    void markAgainst(const Grounds::Fill& ground, int faintest, const images::Bitmap& image);
    /// Calls `visit` with the place of each word that holds part of the box, and that part's bits.
    template <class Visit>
    void forEachWordOf(const model::PixelBox& box, Visit visit) const;

    int width_;
    int height_;
    std::size_t stride_;              ///< leaves a white pixel after each row
    std::vector<std::uint64_t> bits_; ///< the leftmost pixel is a word's lowest bit
};

/// @param margin in pixels, for what the engine's boxes cut off
model::PixelBox pixelBoxOf(const Word& word, double margin);

} // namespace cuneiform::layout
