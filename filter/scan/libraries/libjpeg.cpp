#include "images/image_type.hpp"
#include "scan/libraries/libraries.hpp"
#include "scan/libraries/library.hpp"

#include <cstdio>
#include <memory>
// It needs FILE.
#include <jpeglib.h>

namespace cuneiform::scan {

namespace {

struct Libjpeg : Library {
    Libjpeg()
        : Library(
              ("libjpeg.so." + std::to_string(JPEG_LIB_VERSION == 62 ? 62 : JPEG_LIB_VERSION / 10))
                  .c_str()) {}

    decltype(jpeg_std_error)* usualErrors = find<decltype(jpeg_std_error)>("jpeg_std_error");
    decltype(jpeg_CreateDecompress)* create =
        find<decltype(jpeg_CreateDecompress)>("jpeg_CreateDecompress");
    decltype(jpeg_destroy_decompress)* destroy =
        find<decltype(jpeg_destroy_decompress)>("jpeg_destroy_decompress");
    decltype(jpeg_mem_src)* takeFrom = find<decltype(jpeg_mem_src)>("jpeg_mem_src");
    decltype(jpeg_read_header)* readHeader = find<decltype(jpeg_read_header)>("jpeg_read_header");
    decltype(jpeg_start_decompress)* start =
        find<decltype(jpeg_start_decompress)>("jpeg_start_decompress");
    decltype(jpeg_read_scanlines)* readRows =
        find<decltype(jpeg_read_scanlines)>("jpeg_read_scanlines");
};

struct Refused {};

images::Image decodeJpeg(const Libjpeg& library, files::Bytes file) {
    jpeg_error_mgr errors{};
    jpeg_decompress_struct jpeg{.err = library.usualErrors(&errors)};
    errors.error_exit = [](j_common_ptr /*jpeg*/) { throw Refused(); };
    errors.output_message = [](j_common_ptr /*jpeg*/) {};
    // A small file can ask for thousands of passes over a large image.
    jpeg_progress_mgr progress{[](j_common_ptr own) {
        constexpr int mostScans = 100;
        if (reinterpret_cast<j_decompress_ptr>(own)->input_scan_number > mostScans) {
            throw Refused();
        }
    }};
    const std::unique_ptr<jpeg_decompress_struct, decltype(jpeg_destroy_decompress)*> open(
        &jpeg, library.destroy);
    library.create(&jpeg, JPEG_LIB_VERSION, sizeof jpeg);
    jpeg.progress = &progress;
    library.takeFrom(&jpeg, file.data(), file.size());
    library.readHeader(&jpeg, TRUE);
    const bool colour = jpeg.out_color_space == JCS_RGB;
    if ((!colour && jpeg.out_color_space != JCS_GRAYSCALE) ||
        !images::fitsAScan(jpeg.image_width, jpeg.image_height)) {
        throw Refused();
    }
    library.start(&jpeg);
    images::Bitmap pixels(static_cast<int>(jpeg.output_width), static_cast<int>(jpeg.output_height),
                          colour ? 24 : 8, images::rampFrom({}, 256));
    for (int y = 0; y < pixels.height(); ++y) {
        JSAMPROW row = pixels.row(y).data();
        library.readRows(&jpeg, &row, 1);
        if (colour) {
            images::swapRedAndBlue(pixels.row(y));
        }
    }
    const double perInch = jpeg.density_unit == 1 ? 1 : jpeg.density_unit == 2 ? 2.54 : 0;
    return {std::move(pixels), jpeg.X_density * perInch, jpeg.Y_density * perInch};
}

} // namespace

std::optional<images::Image> decodeWithLibjpeg(files::Bytes file) {
    static const Libjpeg library;
    try {
        return library.isWhole() ? std::optional(decodeJpeg(library, file)) : std::nullopt;
    } catch (const Refused&) {
        return std::nullopt;
    }
}

} // namespace cuneiform::scan
