#include "layout/evidence/ink/ink.hpp"

#include "layout/geometry/geometry.hpp"

#include <bit>
#include <cstring>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr int wordBits = 64;

/// Old paper is far from white, so ink is what is much darker than most of the scan.
int thresholdOf(const images::Bitmap& image) {
    constexpr int samples = 64;
    constexpr double inkShare = 0.68;
    std::vector<int> lights;
    for (int y = 0; y < samples; ++y) {
        for (int x = 0; x < samples; ++x) {
            lights.push_back(images::lightOf(
                image.at(x * image.width() / samples, y * image.height() / samples)));
        }
    }
    const auto paper = lights.begin() + std::ssize(lights) * 4 / 5;
    std::ranges::nth_element(lights, paper);
    return static_cast<int>(inkShare * *paper);
}

/// For each byte of a bitmap with a palette, its dark pixels from the lowest bit.
std::array<std::uint8_t, 256> darkBitsOf(const images::Bitmap& image, int threshold) {
    std::array<std::uint8_t, 256> table{};
    const auto depth = static_cast<unsigned>(image.depth());
    for (unsigned byte = 0; byte < table.size(); ++byte) {
        for (unsigned pixel = 0; pixel < 8 / depth; ++pixel) {
            const unsigned index = byte >> (8 - depth * (pixel + 1)) & ((1U << depth) - 1);
            table[byte] |= images::lightOf(image.paletteAt(index)) < threshold ? 1U << pixel : 0;
        }
    }
    return table;
}

/// @param darkOf gives the bits of the pixels in one byte, or the bit of a pixel that takes several
template <class DarkOf>
void packRow(const std::uint8_t* bytes, int width, int depth, std::span<std::uint64_t> words,
             DarkOf darkOf) {
    const int pixelsAtOnce = std::max(8 / depth, 1);
    const int bytesAtOnce = std::max(depth / 8, 1);
    for (std::uint64_t& word : words) {
        std::uint64_t dark = 0;
        const int count = std::min(width, wordBits);
        for (int x = 0; x < count; x += pixelsAtOnce, bytes += bytesAtOnce) {
            dark |= std::uint64_t{darkOf(bytes)} << x;
        }
        word = count < wordBits ? dark & ((std::uint64_t{1} << count) - 1) : dark;
        width -= count;
    }
}

template <class Visit>
void forEachBit(std::uint64_t bits, Visit visit) {
    for (; bits != 0; bits &= bits - 1) {
        visit(std::countr_zero(bits));
    }
}

/// Tells the pixels of an image that differ from a ground, be they darker or lighter.
class GroundTest {
public:
    GroundTest(const images::Bitmap& image, Colour ground, int faintest)
        : image_(image), size_(image.depth() / 8) {
        for (int value = 0; value < 3 * 256; ++value) {
            differs_[value / 256][value % 256] =
                std::abs(value % 256 - images::pixelOf(ground)[value / 256]) > faintest;
        }
        for (std::size_t index = 0; size_ == 1 && index < byIndex_.size(); ++index) {
            byIndex_[index] = bitOf(image.paletteAt(index).data());
        }
    }

    /// A bit for each of up to 64 pixels of a row.
    std::uint64_t bitsAt(int x, int y, int count) const {
        const std::uint8_t* const first = image_.row(y).data() + std::ptrdiff_t{x} * size_;
        // Most stretches are of one colour throughout.
        if (size_ > 0 &&
            std::memcmp(first, first + size_, std::size_t{1} * (count - 1) * size_) == 0) {
            return bitOf(image_.at(x, y).data()) != 0 ? ~std::uint64_t{0} >> (wordBits - count) : 0;
        }
        std::uint64_t bits = 0;
        if (size_ == 1) {
            packRow(first, count, 8, {&bits, 1},
                    [&](const std::uint8_t* index) { return byIndex_[*index]; });
        } else if (size_ > 1) {
            packRow(first, count, image_.depth(), {&bits, 1},
                    [&](const std::uint8_t* pixel) { return bitOf(pixel); });
        } else {
            for (int i = 0; i < count; ++i) {
                bits |= std::uint64_t{bitOf(image_.at(x + i, y).data())} << i;
            }
        }
        return bits;
    }

private:
    std::uint8_t bitOf(const std::uint8_t* pixel) const {
        return differs_[0][pixel[0]] || differs_[1][pixel[1]] || differs_[2][pixel[2]] ? 1 : 0;
    }

    const images::Bitmap& image_;
    int size_;                                       ///< of a pixel, in whole bytes
    std::array<std::array<bool, 256>, 3> differs_{}; ///< each value of each of a pixel's bytes
    std::array<std::uint8_t, 256> byIndex_{};
};

} // namespace

Ink::Ink(const images::Bitmap& image, const Grounds& grounds)
    : width_(image.width()), height_(image.height()), stride_(width_ / wordBits + 1),
      bits_(stride_ * height_) {
    constexpr int faintestOnClean = 20;
    constexpr int faintestOnScanned = 64;
    if (grounds.clean) {
        markAgainst({pixelBoxOf(0, 0, width_, height_), grounds.paper}, faintestOnClean, image);
    } else {
        markDark(image);
    }
    for (const Grounds::Fill& fill : grounds.fills) {
        markAgainst(fill, grounds.clean ? faintestOnClean : faintestOnScanned, image);
    }
    // A fill's edge is blurred, and its corners may be round.
    for (const auto& [box, colour] : grounds.fills) {
        const double corner = std::min(box.height / 4.0, height_ / 200.0);
        for (const int x : {int{box.x}, box.x + box.width}) {
            for (const int y : {int{box.y}, box.y + box.height}) {
                if (distanceBetween(images::colourOf(image.at(x + (x == box.x ? 1 : -2),
                                                              y + (y == box.y ? 1 : -2))),
                                    colour) > faintestOnClean) {
                    erase(pixelBoxOf(x - corner, y - corner, x + corner, y + corner));
                }
            }
        }
    }
}

void Ink::markAgainst(const Grounds::Fill& ground, int faintest, const images::Bitmap& image) {
    const GroundTest test(image, ground.colour, faintest);
    const int right = std::min(ground.box.x + ground.box.width, width_);
    erase(ground.box);
    for (int y = ground.box.y; y < std::min(ground.box.y + ground.box.height, height_); ++y) {
        for (int x = ground.box.x; x < right;) {
            const int count = std::min(right - x, wordBits - x % wordBits);
            bits_[y * stride_ + x / wordBits] |= test.bitsAt(x, y, count) << (x % wordBits);
            x += count;
        }
    }
}

void Ink::markDark(const images::Bitmap& image) {
    const int threshold = thresholdOf(image);
    const int depth = image.depth();
    const auto darkBits =
        depth <= 8 ? darkBitsOf(image, threshold) : std::array<std::uint8_t, 256>{};
    for (int y = 0; y < height_; ++y) {
        const std::span row(&bits_[y * stride_], stride_);
        if (depth <= 8) {
            packRow(image.row(y).data(), width_, depth, row,
                    [&](const std::uint8_t* byte) { return darkBits[*byte]; });
        } else {
            packRow(image.row(y).data(), width_, depth, row, [&](const std::uint8_t* pixel) {
                return images::lightOf(images::Bitmap::Pixel{pixel[0], pixel[1], pixel[2]}) <
                       threshold;
            });
        }
    }
}

std::vector<InkRun> Ink::levelRuns(int shortest) const {
    std::vector<InkRun> runs;
    for (int y = 0; y < height_; ++y) {
        std::uint64_t carry = 0;
        int start = 0;
        for (std::size_t i = 0; i < stride_; ++i) {
            const std::uint64_t word = bits_[y * stride_ + i];
            forEachBit(word ^ (word << 1U | carry), [&](int bit) {
                const int x = static_cast<int>(i) * wordBits + bit;
                if ((word >> bit & 1U) != 0) {
                    start = x;
                } else if (x - start >= shortest) {
                    runs.push_back({y, start, x});
                }
            });
            carry = word >> (wordBits - 1);
        }
    }
    return runs;
}

std::vector<InkRun> Ink::plumbRuns(int shortest) const {
    std::vector<InkRun> runs;
    std::vector<int> starts(stride_ * wordBits);
    for (int y = 0; y <= height_; ++y) {
        for (std::size_t i = 0; i < stride_; ++i) {
            const std::uint64_t word = y < height_ ? bits_[y * stride_ + i] : 0;
            const std::uint64_t above = y > 0 ? bits_[(y - 1) * stride_ + i] : 0;
            const int left = static_cast<int>(i) * wordBits;
            forEachBit(word & ~above, [&](int bit) { starts[left + bit] = y; });
            forEachBit(above & ~word, [&](int bit) {
                if (y - starts[left + bit] >= shortest) {
                    runs.push_back({left + bit, starts[left + bit], y});
                }
            });
        }
    }
    std::ranges::stable_sort(runs, {}, &InkRun::across);
    return runs;
}

template <class Visit>
void Ink::forEachWordOf(const PixelBox& box, Visit visit) const {
    const int right = std::min(box.x + box.width, width_);
    for (int y = box.y; y < std::min(box.y + box.height, height_); ++y) {
        for (int x = box.x; x < right; x += wordBits - x % wordBits) {
            const int count = std::min(right - x, wordBits - x % wordBits);
            visit(y * stride_ + x / wordBits, ~std::uint64_t{0} >> (wordBits - count)
                                                                       << (x % wordBits));
        }
    }
}

// The first x86-64 processors cannot count bits in one step, so that is left to the loader.
#if defined(__x86_64__) && !defined(__clang__)
[[gnu::target_clones("popcnt", "default"), gnu::flatten]]
#endif
Ink::Amount
Ink::amountIn(const PixelBox& box) const {
    Amount amount;
    forEachWordOf(box, [&](std::size_t at, std::uint64_t mask) {
        if (const std::uint64_t dark = bits_[at] & mask; dark != 0) {
            const std::uint64_t before =
                bits_[at] << 1U | (at > 0 ? bits_[at - 1] >> (wordBits - 1) : 0);
            amount.pixels += std::popcount(dark);
            amount.runs += std::popcount(dark & ~before);
        }
    });
    return amount;
}

void Ink::erase(const PixelBox& box) {
    forEachWordOf(box, [&](std::size_t at, std::uint64_t mask) { bits_[at] &= ~mask; });
}

PixelBox pixelBoxOf(const Word& word, double margin) {
    Rect box;
    for (const Letter& letter : word.letters) {
        if (const PixelBox& own = letter.glyph.box; !own.empty()) {
            box.include(rectOf(own));
        }
    }
    box = box.widened(margin);
    return pixelBoxOf(box.x.from, box.y.from, box.x.to, box.y.to);
}

} // namespace cuneiform::layout
