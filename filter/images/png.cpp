#include "images/png.hpp"

#include "images/bitmap.hpp"
#include "images/image_type.hpp"
#include "model/problem.hpp"

#include <boost/endian/conversion.hpp>
#include <zlib.h>

#include <map>

// Debian's static libpng cannot be linked into a shared library, hence zlib alone.
namespace cuneiform::images {
namespace {

using namespace model;
using boost::endian::load_big_u32;

/// The contents of all chunks of each name, joined.
using PngChunks = std::map<std::string, std::vector<std::uint8_t>>;

constexpr std::size_t pngSignatureBytes = 8;
constexpr std::size_t chunkHeadBytes = 8;

/// Only those that bear on the pixels.
/// @param withPixels otherwise those are checked, and not kept
PngChunks chunksOf(std::span<const std::uint8_t> file, bool withPixels) {
    constexpr std::size_t frameBytes = chunkHeadBytes + 4;
    PngChunks chunks{{"IHDR", {}}, {"PLTE", {}}, {"tRNS", {}}, {"pHYs", {}}, {"IDAT", {}}};
    for (std::size_t at = pngSignatureBytes;;) {
        const auto rest = file.subspan(at);
        if (rest.size() < frameBytes || load_big_u32(rest.data()) > rest.size() - frameBytes) {
            throw ReadError(at, "the file ends inside a chunk");
        }
        const auto content = rest.subspan(chunkHeadBytes, load_big_u32(rest.data()));
        const std::string name(&rest[4], &rest[chunkHeadBytes]);
        if (name == "IEND") {
            return chunks;
        }
        if (const auto known = chunks.find(name); known != chunks.end()) {
            if (crc32_z(0, &rest[4], content.size() + 4) !=
                load_big_u32(&rest[chunkHeadBytes + content.size()])) {
                throw ReadError(at, "a chunk fails its checksum");
            }
            if (withPixels || name != "IDAT") {
                known->second.insert(known->second.end(), content.begin(), content.end());
            }
        }
        at += frameBytes + content.size();
    }
}

int paethOf(int left, int above, int corner) {
    const int toLeft = std::abs(above - corner);
    const int toAbove = std::abs(left - corner);
    const int toCorner = std::abs(left + above - 2 * corner);
    if (toLeft <= std::min(toAbove, toCorner)) {
        return left;
    }
    return toAbove <= toCorner ? above : corner;
}

/// @param stored the number of the row's filter, then its differences from what that predicts
/// @return false for an unknown filter
bool unfilter(std::span<const std::uint8_t> stored, std::span<const std::uint8_t> above,
              std::span<std::uint8_t> row) {
    const auto add = [&](auto predict) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            row[i] =
                stored[i + 1] + predict(i > 0 ? row[i - 1] : 0, above[i], i > 0 ? above[i - 1] : 0);
        }
        return true;
    };
    switch (stored[0]) {
    case 0:
        return add([](int, int, int) { return 0; });
    case 1:
        return add([](int left, int, int) { return left; });
    case 2:
        return add([](int, int up, int) { return up; });
    case 3:
        return add([](int left, int up, int) { return (left + up) / 2; });
    case 4:
        return add(paethOf);
    default:
        return false;
    }
}

bool readRows(const std::vector<std::uint8_t>& packed, int height, Bitmap& pixels) {
    const std::size_t stride = pixels.row(0).size() + 1;
    std::vector<std::uint8_t> stored(stride * height);
    uLongf size = stored.size();
    // Some writers leave more after the last row, for which there is no room.
    const int status = uncompress(stored.data(), &size, packed.data(), packed.size());
    if ((status != Z_OK && status != Z_BUF_ERROR) || size != stored.size()) {
        return false;
    }
    const std::vector<std::uint8_t> zeros(stride);
    for (int y = 0; y < height; ++y) {
        if (!unfilter(std::span(stored).subspan(y * stride, stride),
                      y > 0 ? pixels.row(y - 1) : std::span(zeros), pixels.row(y))) {
            return false;
        }
    }
    return true;
}

std::vector<Colour> paletteOf(const std::vector<std::uint8_t>& stated) {
    std::vector<Colour> colours = rampFrom({}, 2);
    for (std::size_t i = 0; i < std::min(stated.size() / 3, colours.size()); ++i) {
        colours[i].rgb = boost::endian::load_big_u24(&stated[3 * i]);
    }
    return colours;
}

std::pair<double, double> dpiIn(const std::vector<std::uint8_t>& perMetre) {
    constexpr double metresPerInch = 0.0254;
    if (perMetre.size() != 9 || perMetre[8] != 1) {
        return {};
    }
    return {load_big_u32(perMetre.data()) * metresPerInch,
            load_big_u32(&perMetre[4]) * metresPerInch};
}

} // namespace

void checkPngChunks(std::span<const std::uint8_t> file) {
    chunksOf(file, false);
}

std::pair<double, double> dpiOfPng(std::span<const std::uint8_t> file) {
    return dpiIn(chunksOf(file, false)["pHYs"]);
}

std::optional<Image> decodeBilevelPng(std::span<const std::uint8_t> file) {
    constexpr std::size_t headerBytes = 13;
    constexpr std::size_t depthAt = pngSignatureBytes + chunkHeadBytes + 8;
    constexpr std::uint8_t indexed = 3;
    if (imageTypeOf(file) != ImageType::png || file[depthAt] != 1) {
        return std::nullopt;
    }
    PngChunks chunks = chunksOf(file, true);
    // The size, the depth, the kind of colour, and the methods: of packing, filtering, interlacing.
    const std::vector<std::uint8_t>& header = chunks["IHDR"];
    if (header.size() != headerBytes || header[8] != 1 ||
        (header[9] != 0 && header[9] != indexed) || (header[10] | header[11] | header[12]) != 0 ||
        !chunks["tRNS"].empty()) {
        return std::nullopt;
    }
    const std::uint32_t width = load_big_u32(header.data());
    const std::uint32_t height = load_big_u32(&header[4]);
    if (!fitsAScan(width, height)) {
        return std::nullopt;
    }
    Bitmap pixels(static_cast<int>(width), static_cast<int>(height), 1, paletteOf(chunks["PLTE"]));
    if (!readRows(chunks["IDAT"], static_cast<int>(height), pixels)) {
        throw ReadError(pngSignatureBytes, "the pixels do not fit the header");
    }
    const auto [across, down] = dpiIn(chunks["pHYs"]);
    return Image{std::move(pixels), across, down};
}

} // namespace cuneiform::images
