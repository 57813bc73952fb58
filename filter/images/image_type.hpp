#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace cuneiform::images {

inline constexpr std::int64_t mostPixels = 200'000'000; ///< of any one image

/// Boxes on a scan have 16 bits.
inline bool fitsAScan(std::uint64_t width, std::uint64_t height) {
    return width > 0 && height > 0 && width <= 0xFFFF && height <= 0xFFFF &&
           static_cast<std::int64_t>(width * height) <= mostPixels;
}

enum class ImageType : std::uint8_t { tiff, png, bmp, jpeg, gif, pcx, bigTiff, netpbm, jpeg2000 };

/// The office picks a decoder by content, and some of its formats can name other files. So only
/// what is plainly a bitmap is handed to it.
inline std::optional<ImageType> imageTypeOf(std::span<const std::uint8_t> file) {
    using namespace std::string_view_literals;
    const std::string_view start(reinterpret_cast<const char*>(file.data()), file.size());
    if (file.size() < 26) {
        return std::nullopt;
    }
    if (start.starts_with("II*\0"sv) || start.starts_with("MM\0*"sv)) {
        return ImageType::tiff;
    }
    if (start.starts_with("II+\0"sv) || start.starts_with("MM\0+"sv)) {
        return ImageType::bigTiff;
    }
    if (start[0] == 'P' && start[1] >= '1' && start[1] <= '6' &&
        " \t\r\n"sv.find(start[2]) != std::string_view::npos) {
        return ImageType::netpbm;
    }
    if (start.starts_with("\x89PNG\r\n\x1A\n")) {
        return ImageType::png;
    }
    if (start.starts_with("BM") && start.substr(6, 4) == "\0\0\0\0"sv) {
        return ImageType::bmp;
    }
    if (start.starts_with("\xFF\xD8\xFF")) {
        return ImageType::jpeg;
    }
    if (start.starts_with("\0\0\0\x0CjP  "sv) || start.starts_with("\xFF\x4F\xFF\x51")) {
        return ImageType::jpeg2000;
    }
    if (start.starts_with("GIF87a") || start.starts_with("GIF89a")) {
        return ImageType::gif;
    }
    if (file[0] == 0x0A && file[1] <= 5 && file[2] == 1 && file[3] <= 8) {
        return ImageType::pcx;
    }
    return std::nullopt;
}

/// For messages: "a PNG image", "a DjVu document" and so on.
std::optional<std::string> imageNameOf(std::span<const std::uint8_t> file);

/// The same for a file that could not be decoded.
std::string imageFormOf(std::span<const std::uint8_t> file);

} // namespace cuneiform::images
