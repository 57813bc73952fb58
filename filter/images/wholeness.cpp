#include "images/wholeness.hpp"

#include "images/image_type.hpp"
#include "images/png.hpp"
#include "images/tiff_view.hpp"
#include "model/problem.hpp"

#include <algorithm>
#include <boost/endian/conversion.hpp>

namespace cuneiform::images {
namespace {

[[noreturn]] void refuseAsCut(files::Bytes file) {
    throw model::ReadError(file.size(), "the file ends before its pixels do");
}

/// Each segment states its length, but for the coded pixels, in which no marker can occur by
/// chance.
void checkJpeg(files::Bytes file) {
    constexpr std::uint8_t endOfImage = 0xD9;
    for (auto at = file.begin(); file.end() - (at = std::find(at, file.end(), 0xFF)) >= 2;) {
        const std::uint8_t marker = at[1];
        if (marker == endOfImage) {
            return;
        }
        const bool hasLength =
            marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > endOfImage);
        const std::ptrdiff_t left = file.end() - at;
        at += hasLength && left >= 4
                  ? std::min<std::ptrdiff_t>(2 + boost::endian::load_big_u16(&at[2]), left)
                  : 1;
    }
    refuseAsCut(file);
}

void checkTiff(files::Bytes file, int page) {
    const TiffView view(file);
    const auto entries = view.entriesOf(page).value_or(std::vector<TiffView::Entry>());
    // Where its strips start and how long they are, and the same for tiles.
    for (const auto& [startsTag, lengthsTag] : {std::pair(273U, 279U), std::pair(324U, 325U)}) {
        const auto starts = std::ranges::find(entries, startsTag, &TiffView::Entry::tag);
        const auto lengths = std::ranges::find(entries, lengthsTag, &TiffView::Entry::tag);
        for (std::uint64_t at = 0; starts != entries.end() && lengths != entries.end() &&
                                   at < std::min<std::uint64_t>(starts->count, file.size());
             ++at) {
            if (view.valueOf(*starts, at) + view.valueOf(*lengths, at) > file.size()) {
                refuseAsCut(file);
            }
        }
    }
}

/// Of one that is not compressed.
void checkBmp(files::Bytes file) {
    constexpr std::size_t headerBytes = 54;
    const auto number = [&](std::size_t offset) {
        return std::int64_t{boost::endian::load_little_s32(&file[offset])};
    };
    if (file.size() >= headerBytes && number(14) >= 40 && number(30) == 0 &&
        fitsAScan(number(18), std::abs(number(22))) &&
        number(10) + number(18) * file[28] / 8 * std::abs(number(22)) > std::ssize(file)) {
        refuseAsCut(file);
    }
}

} // namespace

void checkWhole(files::Bytes image, int page) {
    const std::optional<ImageType> type = imageTypeOf(image);
    if (type == ImageType::png) {
        checkPngChunks(image);
    } else if (type == ImageType::jpeg) {
        checkJpeg(image);
    } else if (type == ImageType::tiff || type == ImageType::bigTiff) {
        checkTiff(image, page);
    } else if (type == ImageType::bmp) {
        checkBmp(image);
    }
}

} // namespace cuneiform::images
