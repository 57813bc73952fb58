#include "exports/pdf/page_images.hpp"

#include "images/fax_tiff.hpp"
#include "images/image_type.hpp"
#include "images/packing.hpp"

#include <boost/algorithm/hex.hpp>

#include <algorithm>

namespace cuneiform::exports {
namespace {

using namespace std::string_view_literals;

std::size_t bigEndianAt(std::string_view file, std::size_t at, std::size_t bytes) {
    std::size_t value = 0;
    for (const unsigned char byte : file.substr(std::min(at, file.size()), bytes)) {
        value = value << 8U | byte;
    }
    return value;
}

Json imageOf(std::size_t width, std::size_t height, const char* filter, Json more) {
    more.update({{"/Type", "/XObject"},
                 {"/Subtype", "/Image"},
                 {"/Width", width},
                 {"/Height", height},
                 {"/Filter", filter}});
    return more;
}

/// Nothing for one that a tag turns, since PDF ignores the tag.
std::vector<ImageBand> addJpeg(std::string_view file, PdfObjects& objects) {
    constexpr std::size_t exif = 0xFFE1;
    for (std::size_t at = 2; at + 10 < file.size(); at += 2 + bigEndianAt(file, at + 2, 2)) {
        const std::size_t marker = bigEndianAt(file, at, 2);
        const std::string_view segment = file.substr(at, 2 + bigEndianAt(file, at + 2, 2));
        const auto isTurnedBy = [&](std::string_view tag) {
            const std::size_t found = segment.find(tag);
            return found != std::string_view::npos &&
                   bigEndianAt(segment, found + tag.size(), 1) > 1;
        };
        if (marker == exif &&
            (isTurnedBy("\x01\x12\0\3\0\0\0\1\0"sv) || isTurnedBy("\x12\x01\3\0\1\0\0\0"sv))) {
            break;
        }
        if (const std::size_t colours = bigEndianAt(file, at + 9, 1);
            marker >= 0xFFC0 && marker <= 0xFFC2 && (colours == 1 || colours == 3)) {
            return {{objects.addStream(
                imageOf(bigEndianAt(file, at + 7, 2), bigEndianAt(file, at + 5, 2), "/DCTDecode",
                        {{"/BitsPerComponent", 8},
                         {"/ColorSpace", colours == 1 ? "/DeviceGray" : "/DeviceRGB"}}),
                file)}};
        }
    }
    return {};
}

/// Nothing for one that is interlaced or transparent.
std::vector<ImageBand> addPng(std::string_view file, PdfObjects& objects) {
    constexpr std::size_t grey = 0;
    constexpr std::size_t rgb = 2;
    constexpr std::size_t indexed = 3;
    const std::size_t width = bigEndianAt(file, 16, 4);
    const std::size_t depth = bigEndianAt(file, 24, 1);
    const std::size_t kind = bigEndianAt(file, 25, 1);
    Json colours = kind == rgb ? "/DeviceRGB" : "/DeviceGray";
    bool plain = bigEndianAt(file, 28, 1) == 0 && (kind == grey || kind == rgb || kind == indexed);
    std::string data;
    for (std::size_t at = 8; at + 12 <= file.size(); at += 12 + bigEndianAt(file, at, 4)) {
        const std::string_view name = file.substr(at + 4, 4);
        const std::string_view content = file.substr(at + 8, bigEndianAt(file, at, 4));
        data += name == "IDAT" ? content : "";
        plain = plain && name != "tRNS";
        if (name == "PLTE" && kind == indexed && content.size() >= 3) {
            colours = {"/Indexed", "/DeviceRGB", content.size() / 3 - 1,
                       "b:" + boost::algorithm::hex(std::string(content))};
        }
    }
    if (!plain) {
        return {};
    }
    const Json coding{{"/Predictor", 15},
                      {"/Colors", kind == rgb ? 3 : 1},
                      {"/BitsPerComponent", depth},
                      {"/Columns", width}};
    return {{objects.addStream(
        imageOf(width, bigEndianAt(file, 20, 4), "/FlateDecode",
                {{"/BitsPerComponent", depth}, {"/ColorSpace", colours}, {"/DecodeParms", coding}}),
        data)}};
}

/// Each strip is coded by itself, so each is an image.
std::vector<ImageBand> addFax(const images::FaxStrips& fax, PdfObjects& objects) {
    std::vector<ImageBand> bands;
    for (std::size_t at = 0; at < fax.strips.size(); ++at) {
        const std::size_t rows = std::min(fax.rowsEach, fax.height - at * fax.rowsEach);
        std::string data(fax.strips[at].begin(), fax.strips[at].end());
        for (char& byte : fax.lowBitFirst ? std::span(data) : std::span<char>()) {
            unsigned mirrored = 0;
            for (unsigned bit = 0; bit < 8; ++bit) {
                mirrored |= (static_cast<unsigned char>(byte) >> bit & 1U) << (7 - bit);
            }
            byte = static_cast<char>(mirrored);
        }
        const Json coding{
            {"/K", -1}, {"/Columns", fax.width}, {"/Rows", rows}, {"/BlackIs1", fax.blackIsZero}};
        const auto share = [&](std::size_t count) {
            return static_cast<double>(count) / static_cast<double>(fax.height);
        };
        bands.push_back({objects.addStream(imageOf(fax.width, rows, "/CCITTFaxDecode",
                                                   {{"/BitsPerComponent", 1},
                                                    {"/ColorSpace", "/DeviceGray"},
                                                    {"/DecodeParms", coding}}),
                                           data),
                         share(at * fax.rowsEach), share(rows)});
    }
    return bands;
}

} // namespace

std::vector<ImageBand> addCodedImage(files::Bytes file, int page, PdfObjects& objects) {
    const std::string_view bytes(reinterpret_cast<const char*>(file.data()), file.size());
    const std::optional<images::ImageType> type = images::imageTypeOf(file);
    if (type == images::ImageType::jpeg || type == images::ImageType::png) {
        return type == images::ImageType::jpeg ? addJpeg(bytes, objects) : addPng(bytes, objects);
    }
    if (const std::size_t header = type == images::ImageType::jpeg2000
                                       ? bytes.substr(0, 200).find("ihdr")
                                       : std::string_view::npos;
        header != std::string_view::npos) {
        return {{objects.addStream(imageOf(bigEndianAt(bytes, header + 8, 4),
                                           bigEndianAt(bytes, header + 4, 4), "/JPXDecode",
                                           Json::object()),
                                   bytes)}};
    }
    const std::optional<images::FaxStrips> fax =
        type == images::ImageType::tiff || type == images::ImageType::bigTiff
            ? images::faxStripsOf(file, page)
            : std::nullopt;
    return fax ? addFax(*fax, objects) : std::vector<ImageBand>();
}

std::vector<ImageBand> addPixels(const images::Bitmap& pixels, bool asJpeg, PdfObjects& objects) {
    return addCodedImage(asJpeg ? images::packed(pixels) : images::packedWithoutLoss(pixels), 1,
                         objects);
}

} // namespace cuneiform::exports
