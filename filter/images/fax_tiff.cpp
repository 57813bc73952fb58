#include "images/fax_tiff.hpp"

#include "images/bitmap.hpp"
#include "images/group4.hpp"
#include "images/image_type.hpp"
#include "images/tiff_view.hpp"
#include "model/problem.hpp"

namespace cuneiform::images {
namespace {

using namespace model;

enum class TiffTag : std::uint16_t {
    width = 256,
    height = 257,
    compression = 259,
    photometric = 262,
    fillOrder = 266,
    stripOffsets = 273,
    rowsPerStrip = 278,
    stripBytes = 279,
    resolutionAcross = 282,
    resolutionDown = 283,
    resolutionUnit = 296
};

class TiffPage {
public:
    TiffPage(files::Bytes file, int page)
        : view_(file), entries_(view_.entriesOf(page).value_or(std::vector<TiffView::Entry>())) {}

    std::uint64_t valueOf(TiffTag tag, std::uint64_t absent = 0, std::uint64_t index = 0) const {
        const TiffView::Entry entry = entryOf(tag);
        return index < entry.count ? view_.valueOf(entry, index) : absent;
    }

    /// 0 if it is not stated, or has no unit.
    double dpiOf(TiffTag tag) const {
        constexpr std::uint64_t fractionType = 5;
        constexpr std::uint64_t inch = 2;
        constexpr std::uint64_t centimetre = 3;
        const TiffView::Entry entry = entryOf(tag);
        const std::uint64_t unit = valueOf(TiffTag::resolutionUnit, inch);
        const auto divisor = static_cast<double>(view_.number(entry.values + 4, 4));
        if (entry.type != fractionType || divisor == 0 || (unit != inch && unit != centimetre)) {
            return 0;
        }
        return static_cast<double>(view_.number(entry.values, 4)) / divisor *
               (unit == inch ? 1 : 2.54);
    }

private:
    TiffView::Entry entryOf(TiffTag tag) const {
        const auto found =
            std::ranges::find(entries_, static_cast<std::uint64_t>(tag), &TiffView::Entry::tag);
        return found == entries_.end() ? TiffView::Entry{} : *found;
    }

    TiffView view_;
    std::vector<TiffView::Entry> entries_;
};

} // namespace

std::optional<FaxStrips> faxStripsOf(files::Bytes file, int page) {
    constexpr std::uint64_t group4 = 4;
    constexpr std::uint64_t blackIsZero = 1;
    constexpr std::uint64_t lowBitFirst = 2;
    const TiffPage tags(file, page);
    const std::uint64_t width = tags.valueOf(TiffTag::width);
    const std::uint64_t height = tags.valueOf(TiffTag::height);
    const std::uint64_t rowsEach = std::min(tags.valueOf(TiffTag::rowsPerStrip, height), height);
    const std::uint64_t photometric = tags.valueOf(TiffTag::photometric);
    if (tags.valueOf(TiffTag::compression) != group4 || photometric > blackIsZero ||
        rowsEach == 0 || tags.valueOf(TiffTag::stripOffsets) == 0 || !fitsAScan(width, height)) {
        return std::nullopt;
    }
    FaxStrips fax{width, height, rowsEach, photometric == blackIsZero,
                  tags.valueOf(TiffTag::fillOrder) == lowBitFirst};
    for (std::uint64_t strip = 0; strip * rowsEach < height; ++strip) {
        const files::Bytes rest = file.subspan(
            std::min(tags.valueOf(TiffTag::stripOffsets, file.size(), strip), file.size()));
        fax.strips.push_back(rest.first(
            std::min(tags.valueOf(TiffTag::stripBytes, file.size(), strip), rest.size())));
    }
    return fax;
}

std::optional<Image> decodeFaxTiff(files::Bytes file, int page) {
    const std::optional<FaxStrips> fax = faxStripsOf(file, page);
    if (!fax) {
        return std::nullopt;
    }
    const TiffPage tags(file, page);
    Bitmap pixels(static_cast<int>(fax->width), static_cast<int>(fax->height), 1,
                  fax->blackIsZero ? std::vector{Colour{}, white} : std::vector{white, Colour{}});
    std::size_t y = 0;
    for (const files::Bytes coded : fax->strips) {
        const auto start = static_cast<std::size_t>(coded.data() - file.data());
        Group4Decoder decoder(coded, pixels.width(), fax->lowBitFirst);
        for (const std::size_t end = std::min(y + fax->rowsEach, fax->height); y < end; ++y) {
            if (!decoder.readRow(pixels.row(static_cast<int>(y)))) {
                throw ReadError(start + coded.size() - decoder.bytesLeft(),
                                "the coding of row " + std::to_string(y + 1) + " is broken");
            }
        }
    }
    return Image{std::move(pixels), tags.dpiOf(TiffTag::resolutionAcross),
                 tags.dpiOf(TiffTag::resolutionDown)};
}

} // namespace cuneiform::images
