#include "images/image_type.hpp"
#include "images/png.hpp"
#include "scan/libraries/libraries.hpp"
#include "scan/libraries/library.hpp"

#include <png.h>

#include <memory>

namespace cuneiform::scan {

namespace {

struct Libpng : Library {
    Libpng() : Library("libpng16.so.16") {}

    decltype(png_image_begin_read_from_memory)* begin =
        find<decltype(png_image_begin_read_from_memory)>("png_image_begin_read_from_memory");
    decltype(png_image_finish_read)* finish =
        find<decltype(png_image_finish_read)>("png_image_finish_read");
    decltype(png_image_free)* release = find<decltype(png_image_free)>("png_image_free");
};

} // namespace

std::optional<images::Image> decodeWithLibpng(files::Bytes file) {
    static const Libpng library;
    if (!library.isWhole()) {
        return std::nullopt;
    }
    png_image header{.version = PNG_IMAGE_VERSION};
    const std::unique_ptr<png_image, decltype(png_image_free)*> open(&header, library.release);
    // The office keeps a palette, and takes 16 bits as they are.
    if (library.begin(&header, file.data(), file.size()) == 0 ||
        (header.format & (PNG_FORMAT_FLAG_COLORMAP | PNG_FORMAT_FLAG_LINEAR)) != 0 ||
        !images::fitsAScan(header.width, header.height)) {
        return std::nullopt;
    }
    const bool colour = (header.format & PNG_FORMAT_FLAG_COLOR) != 0;
    header.format = colour ? PNG_FORMAT_BGR : PNG_FORMAT_GRAY;
    images::Bitmap pixels(static_cast<int>(header.width), static_cast<int>(header.height),
                          colour ? 24 : 8, images::rampFrom({}, 256));
    const png_color paper{255, 255, 255};
    if (library.finish(&header, &paper, pixels.row(0).data(), 0, nullptr) == 0) {
        return std::nullopt;
    }
    const auto [across, down] = images::dpiOfPng(file);
    return images::Image{std::move(pixels), across, down};
}

} // namespace cuneiform::scan
