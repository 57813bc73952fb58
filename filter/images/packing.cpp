#include "images/packing.hpp"

#include <boost/endian/conversion.hpp>
#include <zlib.h>

#include <algorithm>
#include <set>
#include <string_view>

// Debian's static libjpeg and libpng cannot be linked into a shared library. This has no PNG with
// a palette, which is what keeps a black and white picture small.
#ifndef __clang_analyzer__
#define STB_IMAGE_WRITE_IMPLEMENTATION
#endif
#define STBI_WRITE_NO_STDIO
#include <stb/stb_image_write.h>

namespace cuneiform::images {
namespace {

using PackedFile = std::vector<std::uint8_t>;

/// It has many colours, and few pixels are like their neighbour.
bool isPhotograph(const Bitmap& pixels) {
    constexpr int samples = 64;
    constexpr std::size_t fewestColours = 48;
    constexpr double mostAlike = 0.8;
    std::set<Bitmap::Pixel> colours;
    int alike = 0;
    for (int at = 0; at < samples * samples; ++at) {
        const int x = at % samples * (pixels.width() - 1) / samples;
        const int y = at / samples * pixels.height() / samples;
        colours.insert(pixels.at(x, y));
        alike += pixels.at(x, y) == pixels.at(x + 1, y) ? 1 : 0;
    }
    return std::min(pixels.width(), pixels.height()) > samples && colours.size() > fewestColours &&
           alike < mostAlike * samples * samples;
}

void appendRgbRow(const Bitmap& pixels, int y, PackedFile& out) {
    if (pixels.depth() == 24) {
        const auto start = out.insert(out.end(), pixels.row(y).begin(), pixels.row(y).end());
        swapRedAndBlue({start, out.end()});
        return;
    }
    auto next = out.insert(out.end(), std::size_t{3} * pixels.width(), 0);
    for (int x = 0; x < pixels.width(); ++x) {
        next = std::ranges::reverse_copy(pixels.at(x, y), next).out;
    }
}

PackedFile jpegOf(const Bitmap& pixels) {
    constexpr int quality = 88;
    PackedFile rgb;
    rgb.reserve(std::size_t{3} * pixels.width() * pixels.height());
    for (int y = 0; y < pixels.height(); ++y) {
        appendRgbRow(pixels, y, rgb);
    }
    PackedFile file;
    const auto append = [](void* to, void* data, int size) {
        auto& out = *static_cast<PackedFile*>(to);
        out.insert(out.end(), static_cast<std::uint8_t*>(data),
                   static_cast<std::uint8_t*>(data) + size);
    };
    stbi_write_jpg_to_func(append, &file, pixels.width(), pixels.height(), 3, rgb.data(), quality);
    return file;
}

void appendNumber(std::size_t value, PackedFile& out) {
    boost::endian::store_big_u32(&*out.insert(out.end(), 4, 0), value);
}

void appendChunk(std::string_view name, const PackedFile& content, PackedFile& file) {
    appendNumber(content.size(), file);
    file.insert(file.end(), name.begin(), name.end());
    file.insert(file.end(), content.begin(), content.end());
    const std::size_t length = name.size() + content.size();
    appendNumber(crc32_z(0, &file[file.size() - length], length), file);
}

PackedFile pngOf(const Bitmap& pixels) {
    constexpr int effort = 3; // of 9; more takes twice as long to save a tenth
    const bool indexed = pixels.depth() <= 8;
    PackedFile file{0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    PackedFile header;
    appendNumber(pixels.width(), header);
    appendNumber(pixels.height(), header);
    header.insert(header.end(), {static_cast<std::uint8_t>(std::min(pixels.depth(), 8)),
                                 static_cast<std::uint8_t>(indexed ? 3 : 2), 0, 0, 0});
    appendChunk("IHDR", header, file);
    if (indexed) {
        PackedFile palette;
        for (unsigned index = 0; index < 1U << pixels.depth(); ++index) {
            std::ranges::reverse_copy(pixels.paletteAt(index), std::back_inserter(palette));
        }
        appendChunk("PLTE", palette, file);
    }
    PackedFile rows;
    for (int y = 0; y < pixels.height(); ++y) {
        rows.push_back(0); // no filter, which suits flat colours
        if (indexed) {
            rows.insert(rows.end(), pixels.row(y).begin(), pixels.row(y).end());
        } else {
            appendRgbRow(pixels, y, rows);
        }
    }
    uLongf size = compressBound(rows.size());
    PackedFile deflated(size);
    compress2(deflated.data(), &size, rows.data(), rows.size(), effort);
    deflated.resize(size);
    appendChunk("IDAT", deflated, file);
    appendChunk("IEND", {}, file);
    return file;
}

} // namespace

std::vector<std::uint8_t> packed(const Bitmap& pixels) {
    return isPhotograph(pixels) ? jpegOf(pixels) : pngOf(pixels);
}

std::vector<std::uint8_t> packedWithoutLoss(const Bitmap& pixels) {
    return pngOf(pixels);
}

} // namespace cuneiform::images
