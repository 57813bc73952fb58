#include "images/netpbm.hpp"

#include "images/bitmap.hpp"
#include "images/image_type.hpp"

namespace cuneiform::images {
namespace {

using namespace model;

class Samples {
public:
    explicit Samples(std::span<const std::uint8_t> file) : rest_(file) {}

    std::size_t left() const { return rest_.size(); }

    int byte() {
        const int first = rest_.empty() ? 0 : rest_.front();
        rest_ = rest_.subspan(rest_.empty() ? 0 : 1);
        return first;
    }

    /// Skips blanks and comments before it.
    int decimal(int mostDigits = 9) {
        for (bool comment = false; !rest_.empty() && (comment || !atDigit());) {
            const int skipped = byte();
            comment = skipped == '#' || (comment && skipped != '\n' && skipped != '\r');
        }
        int value = 0;
        for (; mostDigits > 0 && atDigit(); --mostDigits) {
            value = value * 10 + byte() - '0';
        }
        return value;
    }

    /// As many as there are.
    void copyTo(std::span<std::uint8_t> row) {
        const std::size_t count = std::min(row.size(), rest_.size());
        std::copy_n(rest_.begin(), count, row.begin());
        rest_ = rest_.subspan(count);
    }

    int binary(bool twoBytes) {
        const int first = byte();
        return twoBytes ? first * 256 + byte() : first;
    }

private:
    bool atDigit() const { return !rest_.empty() && rest_[0] >= '0' && rest_[0] <= '9'; }

    std::span<const std::uint8_t> rest_;
};

Bitmap decodeBits(Samples& samples, int width, int height, bool raw) {
    Bitmap bitmap(width, height, 1, {white, Colour{}});
    for (int y = 0; y < height; ++y) {
        const std::span<std::uint8_t> row = bitmap.row(y);
        for (int x = 0; x < width; x += raw ? 8 : 1) {
            row[x / 8] |= raw ? samples.byte() : (samples.decimal(1) & 1) << (7 - x % 8);
        }
    }
    return bitmap;
}

/// The fewest bits that hold each of the pixels, which have three bytes.
int depthFor(const std::uint8_t* pixel, int width, int height) {
    unsigned greys = 0;
    for (int y = 0; y < height; ++y) {
        unsigned colours = 0;
        for (int x = 0; x < width; ++x, pixel += 3) {
            colours |= (pixel[0] ^ pixel[1]) | (pixel[1] ^ pixel[2]);
            greys |= (pixel[0] + 1U) & 0xFEU;
        }
        if (colours != 0) {
            return 24;
        }
    }
    return greys != 0 ? 8 : 1;
}

/// @param pixel the first of those that have three equal bytes
Bitmap withoutColour(const std::uint8_t* pixel, int width, int height, int depth) {
    Bitmap page(width, height, depth,
                depth == 1 ? std::vector{white, Colour{}} : rampFrom({}, 256));
    for (int y = 0; y < height; ++y, pixel += std::size_t{3} * width) {
        std::uint8_t* const row = page.row(y).data();
        for (std::size_t x = 0; depth == 8 && x < static_cast<std::size_t>(width); ++x) {
            row[x] = pixel[3 * x];
        }
        for (std::size_t x = 0; depth == 1 && x < static_cast<std::size_t>(width); ++x) {
            row[x / 8] |= (~pixel[3 * x] & 0x80) >> x % 8;
        }
    }
    return page;
}

} // namespace

Bitmap decodeNetpbm(std::span<const std::uint8_t> file) {
    Samples samples(file);
    const int kind = samples.decimal(1);
    const bool raw = kind > 3;
    const bool bits = kind % 3 == 1;
    const bool colour = kind % 3 == 0;
    const int width = samples.decimal();
    const int height = samples.decimal();
    const int brightest = bits ? 1 : samples.decimal();
    samples.byte();
    const std::int64_t pixels = std::int64_t{width} * height;
    if (!fitsAScan(width, height) || brightest == 0 || brightest > 0xFFFF ||
        static_cast<std::size_t>(bits ? pixels / 8 : pixels) > samples.left()) {
        return {};
    }
    if (bits) {
        return decodeBits(samples, width, height, raw);
    }
    Bitmap bitmap(width, height, colour ? 24 : 8,
                  colour ? std::vector<Colour>() : rampFrom({}, 256));
    for (int y = 0; y < height; ++y) {
        const std::span<std::uint8_t> row = bitmap.row(y);
        if (raw && brightest == 0xFF) {
            samples.copyTo(row);
        } else {
            std::ranges::generate(row, [&] {
                return std::min(raw ? samples.binary(brightest > 0xFF) : samples.decimal(),
                                brightest) *
                       255 / brightest;
            });
        }
        if (colour) {
            swapRedAndBlue(row);
        }
    }
    return bitmap;
}

Bitmap decodeDrawnPage(std::vector<std::uint8_t> file) {
    Samples samples(file);
    const int kind = samples.decimal(1);
    const int width = samples.decimal();
    const int height = samples.decimal();
    const int brightest = samples.decimal();
    samples.byte();
    if (kind != 6 || brightest != 0xFF || !fitsAScan(width, height) ||
        samples.left() < std::size_t{3} * width * height) {
        return decodeNetpbm(file);
    }
    const std::uint8_t* from = &file[file.size() - samples.left()];
    if (const int depth = depthFor(from, width, height); depth < 24) {
        return withoutColour(from, width, height, depth);
    }
    // In place, since fresh memory of this size costs more than the rest.
    std::uint8_t* const end = file.data() + std::size_t{3} * width * height;
    for (std::uint8_t* to = file.data(); to != end; to += 3, from += 3) {
        const Bitmap::Pixel pixel{from[2], from[1], from[0]};
        std::ranges::copy(pixel, to);
    }
    return {width, height, std::move(file)};
}

} // namespace cuneiform::images
