#include "scan/opening.hpp"

#include "images/fax_tiff.hpp"
#include "images/image_type.hpp"
#include "images/netpbm.hpp"
#include "images/png.hpp"
#include "images/tiff.hpp"
#include "images/tiff_view.hpp"
#include "images/wholeness.hpp"
#include "model/text.hpp"
#include "programs/djvulibre.hpp"
#include "programs/openjpeg.hpp"
#include "programs/poppler.hpp"
#include "scan/drawing.hpp"
#include "scan/finding.hpp"
#include "scan/libraries/libraries.hpp"

namespace cuneiform::scan {
namespace {

using images::ImageType;

/// Its message follows the scan's name.
struct Unusable : std::runtime_error {
    using std::runtime_error::runtime_error;
};

images::Image imageIn(std::vector<std::uint8_t> file, const model::Scan& page, int number,
                      const Decoder& decode) {
    const std::optional<ImageType> type = images::imageTypeOf(file);
    const bool tiff = type == ImageType::tiff || type == ImageType::bigTiff;
    if (page.sharesImage && (!tiff || images::TiffView(file).pageCount(2) == 1)) {
        throw Unusable("was not used: it has one page, and is that of an earlier one");
    }
    if (std::optional<images::Image> bilevel =
            tiff ? images::decodeFaxTiff(file, number) : images::decodeBilevelPng(file)) {
        return std::move(*bilevel);
    }
    images::checkWhole(file, number);
    const std::string form = images::imageFormOf(file);
    if (tiff && !images::isolateTiffPage(file, number)) {
        throw Unusable("is a TIFF with no readable page " + std::to_string(number));
    }
    images::Image image;
    if (type == ImageType::jpeg2000) {
        image.pixels = images::decodeNetpbm(programs::netpbmOfJpeg2000(file, images::mostPixels));
    } else if (type == ImageType::netpbm) {
        image.pixels = images::decodeNetpbm(file);
    } else if (auto quick = type == ImageType::png    ? decodeWithLibpng(file)
                            : type == ImageType::jpeg ? decodeWithLibjpeg(file)
                                                      : std::nullopt) {
        image = std::move(*quick);
    } else if (type && decode) {
        image = decode(file);
    }
    if (image.pixels.empty()) {
        throw Unusable("cannot be decoded: it is " + form);
    }
    return image;
}

images::Image imageAt(const std::string& url, const model::Scan& page, const Decoder& decode,
                      Holder holder) {
    constexpr std::size_t largestScan = std::size_t{1} << 30;
    constexpr int usualSide = 3508;    // of A4 at 300 dpi
    constexpr int longestSide = 14000; // which keeps any shape within the limit of pixels
    const int number = std::max(withPageFromName(page).pageNumber, 1);
    const auto start = files::readFile(url, programs::Pdf::headerRoom);
    if (!start) {
        throw Unusable("cannot be opened");
    }
    if (programs::isPdf(*start) || programs::isDjvu(*start)) {
        const int side =
            std::min(page.width > 0 ? std::max(page.width, page.height) : usualSide, longestSide);
        images::Image image{holder == Holder::typeset
                                ? typesetPage(url, number, side)
                                : drawnPage(url, programs::isPdf(*start), number, side)};
        if (image.pixels.empty()) {
            throw Unusable("has no readable page " + std::to_string(number));
        }
        return image;
    }
    const std::optional<ImageType> type = images::imageTypeOf(*start);
    if ((type == ImageType::tiff || type == ImageType::bigTiff) && url.starts_with("file:///") &&
        (number > 1 || !page.sharesImage)) {
        if (std::optional<images::Image> image = decodeWithLibtiff(programs::pathOf(url), number)) {
            return std::move(*image);
        }
    }
    return imageIn(files::readFile(url, largestScan).value_or(*start), page, number, decode);
}

} // namespace

bool isDrawn(const std::string& url) {
    const auto start = files::readFile(url, programs::Pdf::headerRoom);
    return start && (programs::isPdf(*start) || programs::isDjvu(*start));
}

Found open(const std::string& url, const model::Scan& page, const Decoder& decode, Holder holder) {
    const std::string name = files::fileNameOf(url);
    const std::string lead = "the scan " + name + ' ';
    try {
        const auto image = std::make_shared<images::Image>(imageAt(url, page, decode, holder));
        image->name = name;
        image->isThePage = holder != Holder::companion;
        return {image};
    } catch (const model::ReadError& error) {
        return {{}, lead + "is damaged, and was not used: " + error.what()};
    } catch (const programs::Failure& error) {
        return {{}, lead + "cannot be decoded: " + error.what()};
    } catch (const Unusable& error) {
        return {{}, lead + error.what()};
    }
}

Found find(const Search& search, const Decoder& decode) {
    const std::vector<std::string> names =
        namesFor(model::lastPartOf(withPageFromName(search.stated).name), search.source);
    std::vector<std::string> urls;
    for (const files::Folder& folder : search.folders) {
        for (const std::string& name : folder.namesLike(names)) {
            if (const std::string url = folder.urlOf(name);
                !url.empty() && std::ranges::count(urls, url) == 0) {
                urls.push_back(url);
            }
        }
    }
    Found first;
    for (const std::string& url : urls) {
        Found found = open(url, search.stated, decode);
        if (found.image &&
            (urls.size() == 1 || fitted(found.image, search.stated, search.words()).image)) {
            return found;
        }
        if (!first.image && (found.image || first.fault.empty())) {
            first = std::move(found);
        }
    }
    return first;
}

} // namespace cuneiform::scan
