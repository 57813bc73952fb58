#include "images/image_type.hpp"
#include "scan/libraries/libraries.hpp"
#include "scan/libraries/library.hpp"

#include <tiffio.h>

#include <memory>

namespace cuneiform::scan {

namespace {

struct Libtiff : Library {
    Libtiff() : Library("libtiff.so.6") {}

    decltype(TIFFOpenOptionsAlloc)* newOptions =
        find<decltype(TIFFOpenOptionsAlloc)>("TIFFOpenOptionsAlloc");
    decltype(TIFFOpenOptionsFree)* freeOptions =
        find<decltype(TIFFOpenOptionsFree)>("TIFFOpenOptionsFree");
    decltype(TIFFOpenOptionsSetErrorHandlerExtR)* onError =
        find<decltype(TIFFOpenOptionsSetErrorHandlerExtR)>("TIFFOpenOptionsSetErrorHandlerExtR");
    decltype(TIFFOpenOptionsSetWarningHandlerExtR)* onWarning =
        find<decltype(TIFFOpenOptionsSetWarningHandlerExtR)>(
            "TIFFOpenOptionsSetWarningHandlerExtR");
    decltype(TIFFOpenOptionsSetMaxSingleMemAlloc)* limitMemory =
        find<decltype(TIFFOpenOptionsSetMaxSingleMemAlloc)>("TIFFOpenOptionsSetMaxSingleMemAlloc");
    decltype(TIFFOpenExt)* open = find<decltype(TIFFOpenExt)>("TIFFOpenExt");
    decltype(TIFFClose)* close = find<decltype(TIFFClose)>("TIFFClose");
    decltype(TIFFSetDirectory)* turnTo = find<decltype(TIFFSetDirectory)>("TIFFSetDirectory");
    decltype(TIFFGetFieldDefaulted)* field =
        find<decltype(TIFFGetFieldDefaulted)>("TIFFGetFieldDefaulted");
    decltype(TIFFScanlineSize)* rowBytes = find<decltype(TIFFScanlineSize)>("TIFFScanlineSize");
    decltype(TIFFIsTiled)* isTiled = find<decltype(TIFFIsTiled)>("TIFFIsTiled");
    decltype(TIFFReadEncodedStrip)* readStrip =
        find<decltype(TIFFReadEncodedStrip)>("TIFFReadEncodedStrip");
};

const Libtiff& libtiff() {
    static const Libtiff library;
    return library;
}

class OpenTiff {
public:
    explicit OpenTiff(const std::string& path) {
        constexpr tmsize_t largestBuffer = tmsize_t{1} << 30;
        const auto complain = [](TIFF* /*file*/, void* complained, const char* /*where*/,
                                 const char* /*format*/, va_list /*values*/) {
            *static_cast<bool*>(complained) = true;
            return 1;
        };
        const std::unique_ptr<TIFFOpenOptions, decltype(TIFFOpenOptionsFree)*> options(
            libtiff().newOptions(), libtiff().freeOptions);
        libtiff().onError(options.get(), complain, &complained_);
        libtiff().onWarning(options.get(), complain, &complained_);
        libtiff().limitMemory(options.get(), largestBuffer);
        // Not mapped, or the file would count as memory.
        file_.reset(libtiff().open(path.c_str(), "rm", options.get()));
    }

    std::optional<images::Image> read(int page) {
        if (!file_ || (page > 1 && libtiff().turnTo(file_.get(), page - 1) == 0)) {
            return std::nullopt;
        }
        images::Bitmap pixels = blankPage();
        if (pixels.empty() || !fill(pixels)) {
            return std::nullopt;
        }
        const auto unit = valueOf<std::uint16_t>(TIFFTAG_RESOLUTIONUNIT);
        const double perInch = unit == RESUNIT_INCH ? 1 : unit == RESUNIT_CENTIMETER ? 2.54 : 0;
        return images::Image{std::move(pixels), valueOf<float>(TIFFTAG_XRESOLUTION) * perInch,
                             valueOf<float>(TIFFTAG_YRESOLUTION) * perInch};
    }

private:
    template <class Value>
    Value valueOf(std::uint32_t tag, Value absent = 0) const {
        libtiff().field(file_.get(), tag, &absent);
        return absent;
    }

    /// Empty unless the page's rows are laid out as a bitmap's are.
    images::Bitmap blankPage() const {
        const auto width = valueOf<std::uint32_t>(TIFFTAG_IMAGEWIDTH);
        const auto height = valueOf<std::uint32_t>(TIFFTAG_IMAGELENGTH);
        const int bits = valueOf<std::uint16_t>(TIFFTAG_BITSPERSAMPLE);
        const int samples = valueOf<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL);
        const int meaning = valueOf<std::uint16_t>(TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MASK);
        const bool grey =
            samples == 1 && (bits == 1 || bits == 8) && meaning <= PHOTOMETRIC_MINISBLACK;
        const bool colour = samples == 3 && bits == 8 && meaning == PHOTOMETRIC_RGB;
        if ((!grey && !colour) || !images::fitsAScan(width, height) ||
            libtiff().isTiled(file_.get()) != 0 ||
            libtiff().rowBytes(file_.get()) != (tmsize_t{width} * bits * samples + 7) / 8) {
            return {};
        }
        std::vector<model::Colour> palette = images::rampFrom({}, 1 << bits);
        if (meaning == PHOTOMETRIC_MINISWHITE) {
            std::ranges::reverse(palette);
        }
        return {static_cast<int>(width), static_cast<int>(height), bits * samples, palette};
    }

    bool fill(images::Bitmap& pixels) {
        const auto rowsEach = static_cast<int>(std::clamp<std::uint32_t>(
            valueOf<std::uint32_t>(TIFFTAG_ROWSPERSTRIP), 1, pixels.height()));
        complained_ = false; // of tags that it does not know
        for (int y = 0; y < pixels.height(); y += rowsEach) {
            const std::span strip(pixels.row(y).data(),
                                  pixels.row(y).size() * std::min(rowsEach, pixels.height() - y));
            if (libtiff().readStrip(file_.get(), y / rowsEach, strip.data(), std::ssize(strip)) !=
                    std::ssize(strip) ||
                complained_) {
                return false;
            }
            if (pixels.depth() == 24) {
                images::swapRedAndBlue(strip);
            }
        }
        return true;
    }

    bool complained_ = false;
    std::unique_ptr<TIFF, decltype(TIFFClose)*> file_{nullptr, libtiff().close};
};

} // namespace

std::optional<images::Image> decodeWithLibtiff(const std::string& path, int page) {
    return libtiff().isWhole() ? OpenTiff(path).read(page) : std::nullopt;
}

} // namespace cuneiform::scan
