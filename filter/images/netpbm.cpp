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

Bitmap decodeDrawnPage(std::span<const std::uint8_t> file) {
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
    Bitmap grey(width, height, 8, rampFrom({}, 256));
    const std::uint8_t* pixel = file.last(samples.left()).data();
    for (int y = 0; y < height; ++y) {
        unsigned colour = 0;
        for (std::uint8_t& light : grey.row(y)) {
            light = pixel[1];
            colour |= (pixel[0] ^ pixel[1]) | (pixel[1] ^ pixel[2]);
            pixel += 3;
        }
        if (colour != 0) {
            return decodeNetpbm(file);
        }
    }
    return grey;
}

} // namespace cuneiform::images
