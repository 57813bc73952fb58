#include "model/bmp.hpp"

#include <boost/endian/conversion.hpp>

namespace cuneiform::model {

BmpWriter::BmpWriter(int width, int height, int depth, const std::vector<Colour>& palette)
    : used_((std::size_t{1} * width * depth + 7) / 8), stride_((used_ + 3) / 4 * 4) {
    constexpr std::size_t headerBytes = 54;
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
