#include "images/image_type.hpp"

#include <array>

namespace cuneiform::images {

std::optional<std::string> imageNameOf(std::span<const std::uint8_t> file) {
    using namespace std::string_view_literals;
    if (const std::optional<ImageType> type = imageTypeOf(file)) {
        constexpr std::array names{
            "TIFF", "PNG", "BMP", "JPEG", "GIF", "PCX", "BigTIFF", "PBM, PGM or PPM", "JPEG 2000"};
        return std::string("a ") + names.at(static_cast<std::size_t>(*type)) + " image";
    }
    const std::string_view start(reinterpret_cast<const char*>(file.data()), file.size());
    constexpr std::array others{
        std::pair{"\x97JB2"sv, "a JBIG2 image"}, std::pair{"AT&TFORM"sv, "a DjVu document"},
        std::pair{"%PDF"sv, "a PDF document"}, std::pair{"RIFF"sv, "a WebP image"},
        std::pair{"P7"sv, "a PAM image"}};
    for (const auto& [signature, name] : others) {
        if (start.starts_with(signature)) {
            return name;
        }
    }
    return std::nullopt;
}

std::string imageFormOf(std::span<const std::uint8_t> file) {
    const std::string name = imageNameOf(file).value_or("not an image of a known form");
    return imageTypeOf(file) ? "a damaged, oversized or unusual" + name.substr(1) : name;
}

} // namespace cuneiform::images
