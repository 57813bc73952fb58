#include "engines/engine.hpp"

#include "engines/cuneiform.hpp"
#include "engines/tesseract.hpp"
#include "files/gzip.hpp"
#include "readers/ed/reader.hpp"
#include "readers/ed/sheet_header.hpp"
#include "readers/markup/reader.hpp"
#include "scan/placement.hpp"

#include <cmath>

namespace cuneiform::engines {
namespace {

/// Cameras and screens write these whatever the image shows.
constexpr double lowestTrueDpi = 97;

/// Engines are made for print at about 300 dpi.
int enlargementFor(const images::Image& image) {
    constexpr double wantedDpi = 300;
    constexpr double wantedSide = 3000; // as if it were a page
    constexpr double most = 4;
    const double side = std::max(image.pixels.width(), image.pixels.height());
    const double times = image.verticalDpi < lowestTrueDpi
                             ? wantedSide / side
                             : std::min(wantedDpi / image.verticalDpi, 2 * wantedSide / side);
    return static_cast<int>(std::clamp(times + 0.25, 1.0, most));
}

Engine engineFor(Engine asked) {
    if (asked != Engine::automatic) {
        return asked;
    }
    return !programs::isInstalled(tesseract) && programs::isInstalled(cuneiformEngine)
               ? Engine::cuneiform
               : Engine::tesseract;
}

} // namespace

Recognition recognise(const images::Image& image, const Request& request) {
    const int times = enlargementFor(image);
    const images::Bitmap larger =
        times > 1 ? scan::enlarged(image.pixels, times) : images::Bitmap();
    const double scale =
        std::min(image.horizontalDpi, image.verticalDpi) < lowestTrueDpi ? 0 : times;
    const Sheet sheet{times > 1 ? larger : image.pixels, scale * image.horizontalDpi,
                      scale * image.verticalDpi};
    return engineFor(request.engine) == Engine::tesseract ? readWithTesseract(sheet, request)
                                                          : readWithCuneiform(sheet, request);
}

model::Page pageStoredIn(const std::string& reading) {
    constexpr std::size_t largestPage = std::size_t{64} << 20;
    const std::vector<std::uint8_t> file =
        files::gunzip(files::bytesInBase64(reading), largestPage).bytes;
    model::Page page =
        (ed::startsSheet(file) ? ed::read(file, {}) : markup::read(file)).pages.at(0);
    page.scan.reading = reading;
    return page;
}

std::vector<Engine> installedEngines() {
    std::vector<Engine> engines(programs::isInstalled(tesseract) ? 1 : 0, Engine::tesseract);
    engines.insert(engines.end(), programs::isInstalled(cuneiformEngine) ? 1 : 0,
                   Engine::cuneiform);
    return engines;
}

std::vector<std::string> installedLanguages() {
    if (engineFor(Engine::automatic) == Engine::cuneiform) {
        return languagesOfCuneiform();
    }
    return programs::isInstalled(tesseract) ? languagesOfTesseract() : std::vector<std::string>();
}

} // namespace cuneiform::engines
