#include "review/scan_decoding.hpp"

#include "files/images/fax_tiff.hpp"
#include "files/images/netpbm.hpp"
#include "files/images/png.hpp"
#include "files/images/tiff.hpp"
#include "files/images/tiff_view.hpp"
#include "files/images/wholeness.hpp"
#include "model/bmp.hpp"
#include "model/image_type.hpp"
#include "model/problem.hpp"
#include "model/text.hpp"
#include "scan/finding.hpp"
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

DecodedScan decodeScan(const std::string& url, const Scan& page,
                       const Reference<uno::XComponentContext>& context) {
    constexpr std::size_t largestScan = std::size_t{1} << 30;
    const std::string name = files::fileNameOf(url);
    const std::string lead = "the scan " + name;
    std::optional<std::vector<std::uint8_t>> file = files::readFile(url, largestScan);
    if (!file) {
        return {{}, lead + " cannot be opened"};
    }
    const std::optional<ImageType> type = imageTypeOf(*file);
    const bool tiff = type == ImageType::tiff || type == ImageType::bigTiff;
    const int number = std::max(scan::withPageFromName(page).pageNumber, 1);
    if (page.sharesImage && (!tiff || files::TiffView(*file).hasOnePage())) {
        return {{}, lead + " was not used: it has one page, and is that of an earlier one"};
    }
    std::optional<ScanImage> image;
    try {
        image = tiff ? files::decodeFaxTiff(*file, number) : files::decodeBilevelPng(*file);
        if (!image) {
            files::checkWhole(*file, number);
        }
    } catch (const ReadError& error) {
        return {{}, lead + " is damaged, and was not used: " + error.what()};
    }
    const std::string form = imageFormOf(*file);
    if (!image && tiff && !files::isolateTiffPage(*file, number)) {
        return {{}, lead + " is a TIFF with no readable page " + std::to_string(number)};
    }
    if (!image && type) {
        image = type == ImageType::netpbm ? ScanImage{files::decodeNetpbm(*file)}
                                          : pixelsOf(decodeImage(*file, context));
    }
    if (!image || BmpReader(image->bmp).width() == 0) {
        return {{}, lead + " cannot be decoded: it is " + form};
    }
    image->name = name;
    return {std::make_shared<ScanImage>(std::move(*image))};
}

DecodedScan findScan(const ScanSearch& search, const Reference<uno::XComponentContext>& context) {
    const std::vector<std::string> names =
        scan::namesFor(lastPartOf(scan::withPageFromName(search.stated).name), search.source);
    std::vector<std::string> urls;
    for (const files::Folder& folder : search.folders) {
        for (const std::string& name : folder.namesLike(names)) {
            if (const std::string url = folder.urlOf(name);
                !url.empty() && std::ranges::count(urls, url) == 0) {
                urls.push_back(url);
            }
        }
    }
    DecodedScan first;
    for (const std::string& url : urls) {
        DecodedScan found = decodeScan(url, search.stated, context);
        if (found.image &&
            (urls.size() == 1 || scan::fitted(found.image, search.stated, search.words()).image)) {
            return found;
        }
        if (!first.image && (found.image || first.fault.empty())) {
            first = std::move(found);
        }
    }
    return first;
}

} // namespace cuneiform::review
