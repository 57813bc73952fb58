#include "images/bmp.hpp"

#include "images/image_type.hpp"

#include <boost/endian/conversion.hpp>

namespace cuneiform::images {
namespace {

constexpr std::size_t bmpHeaderBytes = 54;

std::size_t paddedRowOf(std::size_t width, std::size_t depth) {
    return (width * depth + 31) / 32 * 4;
}

} // namespace

Bitmap decodeBmp(files::Bytes file) {
    const auto number = [&](std::size_t offset) -> std::size_t {
        return boost::endian::load_little_u32(&file[offset]);
    };
    if (file.size() < bmpHeaderBytes || imageTypeOf(file) != ImageType::bmp || number(30) != 0) {
        return {};
    }
    const std::size_t pixelsAt = number(10);
    const std::size_t paletteAt = 14 + number(14);
    const int depth = boost::endian::load_little_u16(&file[28]);
    const std::size_t width = number(18);
    const std::size_t height = number(22);
    const std::size_t stride = paddedRowOf(width, depth);
    const bool known = depth == 1 || depth == 4 || depth == 8 || depth == 24 || depth == 32;
    // The office refuses other planes and a negative resolution.
    const bool sound = file[26] == 1 && file[27] == 0 && (number(38) | number(42)) >> 31U == 0;
    const std::size_t colours = number(46) == 0 && depth <= 8 ? 1U << depth : number(46);
    if (!known || !sound || paletteAt < bmpHeaderBytes || paletteAt + 4 * colours > pixelsAt ||
        !fitsAScan(width, height) || pixelsAt + stride * height > file.size()) {
        return {};
    }
    std::vector<model::Colour> palette(std::min<std::size_t>(colours, 256));
    for (std::size_t at = 0; at < palette.size(); ++at) {
        palette[at].rgb = boost::endian::load_little_u24(&file[paletteAt + 4 * at]);
    }
    Bitmap pixels(static_cast<int>(width), static_cast<int>(height), depth, palette);
    for (int y = 0; y < pixels.height(); ++y) {
        std::copy_n(&file[pixelsAt + (height - 1 - y) * stride], pixels.row(y).size(),
                    pixels.row(y).begin());
    }
    return pixels;
}

std::vector<std::uint8_t> encodeBmp(const Bitmap& pixels) {
    const std::vector<model::Colour> palette = pixels.palette();
    const std::size_t stride = paddedRowOf(pixels.width(), pixels.depth());
    const std::size_t pixelsAt = bmpHeaderBytes + 4 * palette.size();
    std::vector<std::uint8_t> file(pixelsAt + stride * pixels.height());
    const auto put = [&](std::size_t offset, std::size_t value) {
        boost::endian::store_little_u32(&file[offset], value);
    };
    put(0, 'B' | 'M' << 8);
    put(2, file.size());
    put(10, pixelsAt);
    put(14, 40);
    put(18, pixels.width());
    put(22, pixels.height());
    put(26, 1 | pixels.depth() << 16);
    put(46, palette.size());
    for (std::size_t at = 0; at < palette.size(); ++at) {
        put(bmpHeaderBytes + 4 * at, palette[at].rgb);
    }
    for (int y = 0; y < pixels.height(); ++y) {
        std::ranges::copy(pixels.row(y), &file[file.size() - (y + std::size_t{1}) * stride]);
    }
    return file;
}

} // namespace cuneiform::images
