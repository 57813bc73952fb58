#include "review/scan_decoding.hpp"

#include "doubts/scan_file.hpp"
#include "files/images/fax_tiff.hpp"
#include "files/images/netpbm.hpp"
#include "files/images/png.hpp"
#include "files/images/tiff.hpp"
#include "model/bmp.hpp"
#include "model/image_type.hpp"
#include "model/problem.hpp"
#include "model/text.hpp"
#include "writer/pictures.hpp"

#include <com/sun/star/awt/XBitmap.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;
using namespace model;

std::vector<std::uint8_t> bytesOf(const uno::Sequence<sal_Int8>& bytes) {
    const auto* const first = reinterpret_cast<const std::uint8_t*>(bytes.getConstArray());
    return {first, first + bytes.getLength()};
}

/// @param mask white where the image is transparent
std::vector<std::uint8_t> onWhite(const BmpReader& image, const BmpReader& mask) {
    BmpWriter result(image.width(), image.height(), 24);
    for (int y = 0; y < image.height(); ++y) {
        auto out = result.row(y).begin();
        for (int x = 0; x < image.width(); ++x) {
            const int clear = mask.at(x, y)[0];
            for (const int colour : image.at(x, y)) {
                *out++ = static_cast<std::uint8_t>(clear + colour * (255 - clear) / 255);
            }
        }
    }
    return result.take();
}

ScanImage pixelsOf(const Reference<css::graphic::XGraphic>& graphic) {
    const Reference<css::awt::XBitmap> bitmap(graphic, uno::UNO_QUERY);
    if (!bitmap.is()) {
        return {};
    }
    ScanImage image{bytesOf(bitmap->getDIB())};
    const BmpReader pixels(image.bmp);
    if (const auto size = propertyOf(graphic, "Size100thMM").get<css::awt::Size>();
        size.Width > 0 && size.Height > 0) {
        image.horizontalDpi = 2540.0 * pixels.width() / size.Width;
        image.verticalDpi = 2540.0 * pixels.height() / size.Height;
    }
    if (propertyOf(graphic, "Transparent").get<bool>()) {
        const std::vector<std::uint8_t> mask = bytesOf(bitmap->getMaskDIB());
        if (BmpReader(mask).width() == pixels.width()) {
            image.bmp = onWhite(pixels, BmpReader(mask));
        }
    }
    return image;
}

} // namespace

DecodedScan decodeScan(const std::string& url, int page,
                       const Reference<uno::XComponentContext>& context) {
    constexpr std::size_t largestScan = std::size_t{1} << 30;
    std::optional<std::vector<std::uint8_t>> file = files::readFile(url, largestScan);
    if (!file) {
        return {};
    }
    const std::optional<ImageType> type = imageTypeOf(*file);
    const bool tiff = type == ImageType::tiff || type == ImageType::bigTiff;
    const std::string lead = "the scan " + files::fileNameOf(url);
    std::string damage;
    try {
        if (auto bilevel =
                tiff ? files::decodeFaxTiff(*file, page) : files::decodeBilevelPng(*file)) {
            return {std::make_shared<ScanImage>(std::move(*bilevel))};
        }
    } catch (const ReadError& error) {
        // The office keeps what it can of such a file, and says nothing.
        damage = lead + " is damaged, so rules and pictures may be missing: " + error.what();
    }
    const std::string form = imageFormOf(*file);
    if (tiff && !files::isolateTiffPage(*file, page)) {
        return {{}, lead + " is a TIFF with no readable page " + std::to_string(std::max(page, 1))};
    }
    ScanImage image;
    if (type == ImageType::netpbm) {
        image.bmp = files::decodeNetpbm(*file);
    } else if (type) {
        image = pixelsOf(decodeImage(*file, context));
    }
    if (BmpReader(image.bmp).width() == 0) {
        return {{}, damage.empty() ? lead + " cannot be decoded: it is " + form : damage};
    }
    return {std::make_shared<ScanImage>(std::move(image)), damage};
}

DecodedScan findScan(const files::Folder& folder, const Scan& stated, const std::string& source,
                     const Reference<uno::XComponentContext>& context) {
    const Scan scan = doubts::withPageFromName(stated);
    DecodedScan first;
    for (const std::string& name :
         doubts::scanCandidates(folder.names(), lastPartOf(scan.name), source)) {
        // The later pages of a file that names one image are not on it, unless it has pages too.
        if (scan.resolution != Scan::Resolution::engines && scan.pageNumber > 1 &&
            foldedName(name).find(u".tif") == std::u16string::npos) {
            continue;
        }
        DecodedScan decoded = decodeScan(folder.urlOf(name), scan.pageNumber, context);
        if (decoded.image) {
            return decoded;
        }
        first.fault = first.fault.empty() ? decoded.fault : first.fault;
    }
    return first;
}

} // namespace cuneiform::review
