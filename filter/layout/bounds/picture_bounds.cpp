#include "layout/bounds/picture_bounds.hpp"

#include "images/bmp.hpp"
#include "images/packing.hpp"

namespace cuneiform::layout {

using namespace model;

void sizePictures(Page& page) {
    constexpr Size placeholder{2880_tw, 720_tw};
    const auto length = [](int pixels, int dpi) {
        return Twips::nearest(static_cast<double>(pixels) * twipsPerInch / (dpi > 0 ? dpi : 300));
    };
    for (auto& [number, picture] : page.pictures) {
        Size& size = picture.size;
        const auto unset = [&] { return size.width <= 0_tw || size.height <= 0_tw; };
        if (unset()) {
            size = {length(picture.pixelWidth, page.scan.horizontalDpi),
                    length(picture.pixelHeight, page.scan.verticalDpi)};
        }
        if (unset()) {
            size = placeholder;
        }
    }
}

void boundPictures(Page& page, Corrections& corrections) {
    Size largest;
    for (const Section& section : page.sections) {
        largest.width = std::max(largest.width, section.setup.paper.width);
        largest.height = std::max(largest.height, section.setup.paper.height);
    }
    for (auto& [number, picture] : page.pictures) {
        Size& size = picture.size;
        const double scale = std::min(largest.width.real() / size.width.real(),
                                      largest.height.real() / size.height.real());
        if (scale < 1) {
            corrections.note("a picture was larger than the paper");
            size = {std::max(Twips::nearest(size.width.real() * scale), 1_tw),
                    std::max(Twips::nearest(size.height.real() * scale), 1_tw)};
        }
    }
}

void packPictures(model::Page& page) {
    for (auto& [number, picture] : page.pictures) {
        if (const images::Bitmap pixels = images::decodeBmp(picture.file); !pixels.empty()) {
            picture.file = images::packed(pixels);
            picture.encoding = model::Picture::Encoding::packed;
        }
    }
}

} // namespace cuneiform::layout
