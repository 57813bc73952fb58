#include "model/bmp.hpp"

#include "model/image_type.hpp"

#include <boost/endian/conversion.hpp>

namespace cuneiform::model {

constexpr std::size_t headerBytes = 54;

BmpWriter::BmpWriter(int width, int height, int depth, const std::vector<Colour>& palette)
    : used_((std::size_t{1} * width * depth + 7) / 8), stride_((used_ + 3) / 4 * 4) {
    const std::size_t pixels = headerBytes + 4 * palette.size();
    file_.resize(pixels + stride_ * height);
    const auto put = [&](std::size_t offset, std::size_t value) {
        boost::endian::store_little_u32(&file_[offset], value);
    };
    put(0, 'B' | 'M' << 8);
    put(2, file_.size());
    put(10, pixels);
    put(14, 40);
    put(18, width);
    put(22, height);
    put(26, 1 | depth << 16);
    put(46, palette.size());
    for (std::size_t i = 0; i < palette.size(); ++i) {
        put(headerBytes + 4 * i, palette[i].rgb);
    }
}

BmpReader::BmpReader(std::span<const std::uint8_t> file) : file_(file) {
    const auto number = [&](std::size_t offset) -> std::size_t {
        return boost::endian::load_little_u32(&file[offset]);
    };
    if (file.size() < headerBytes || imageTypeOf(file) != ImageType::bmp || number(30) != 0) {
        return;
    }
    pixels_ = number(10);
    palette_ = 14 + number(14);
    depth_ = boost::endian::load_little_u16(&file[28]);
    const std::size_t columns = number(18);
    const std::size_t rows = number(22);
    stride_ = (columns * depth_ + 31) / 32 * 4;
    const bool known = depth_ == 1 || depth_ == 4 || depth_ == 8 || depth_ == 24 || depth_ == 32;
    // The office refuses other planes and a negative resolution.
    const bool sound = file[26] == 1 && file[27] == 0 && (number(38) | number(42)) >> 31U == 0;
    const std::size_t colours = number(46) == 0 && depth_ <= 8 ? 1U << depth_ : number(46);
    const bool inOrder = headerBytes <= palette_ && palette_ + 4 * colours <= pixels_;
    if (known && sound && inOrder && rows > 0 && std::max(columns, rows) < 1 << 20 &&
        pixels_ + stride_ * rows <= file.size()) {
        width_ = static_cast<int>(columns);
        height_ = static_cast<int>(rows);
    }
}

void setBits(std::span<std::uint8_t> row, int from, int to) {
    for (int bit = from; bit < to; bit += 8 - bit % 8) {
        const int count = std::min(to - bit, 8 - bit % 8);
        row[bit / 8] |= (0xFF00U >> count & 0xFFU) >> bit % 8;
    }
}

std::vector<Colour> rampFrom(Colour dark, int count) {
    std::vector<Colour> ramp(count);
    for (int step = 0; step < count; ++step) {
        for (const unsigned shift : {0U, 8U, 16U}) {
            const std::uint32_t from = dark.rgb >> shift & 0xFFU;
            ramp[step].rgb |= (from + (255 - from) * step / (count - 1)) << shift;
        }
    }
    return ramp;
}

} // namespace cuneiform::model
