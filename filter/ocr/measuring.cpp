#include "ocr/measuring.hpp"
#include "model/median.hpp"

#include <array>
#include <cmath>

namespace cuneiform::ocr {

using namespace model;

namespace {

Box extentOf(const ReadWord& word) {
    Box box = word.box;
    for (const ReadLetter& letter : word.letters) {
        box.include(letter.box);
    }
    return box;
}

struct Samples {
    std::vector<double> ems;
    std::vector<double> points; ///< as stated
    std::vector<double> slopes;
    Box all;

    void add(const ReadLine& line) {
        // Most words have an ascender or a descender, and most lines both.
        constexpr double emsToAWord = 0.72;
        constexpr double emsToALine = 0.95;
        constexpr double shortestSlope = 8; // heights of the line
        const bool turned = isTurned(line);
        all.include(line.box);
        for (const ReadWord& word : line.words) {
            const Box own = extentOf(word);
            all.include(own);
            if (const Box& box = own.empty() ? line.box : own; !box.empty()) {
                ems.push_back((turned ? box.width() : box.height()) /
                              (own.empty() ? emsToALine : emsToAWord));
            }
            if (const Twips size = word.letters.front().format.size; size > 0_tw) {
                points.push_back(size.points());
            }
        }
        if (turned || line.box.width() < shortestSlope * line.box.height()) {
            return;
        }
        if (line.slope) {
            slopes.push_back(*line.slope);
        } else {
            addSlopes(line);
        }
    }

    /// From each word to the one half a line on. Descenders err both ways, and the median passes
    /// them by.
    void addSlopes(const ReadLine& line) {
        const std::size_t half = (line.words.size() + 1) / 2;
        for (std::size_t at = 0; at + half < line.words.size(); ++at) {
            const Box one = extentOf(line.words[at]);
            const Box other = extentOf(line.words[at + half]);
            if (const double run = (other.left + other.right - one.left - one.right) / 2;
                !one.empty() && !other.empty() && std::abs(run) > 4 * one.height()) {
                slopes.push_back((other.bottom - one.bottom) / run);
            }
        }
    }
};

double assumedDpi(const Box& page, double em, double statedPoints, double likeliest) {
    const std::array usual{likeliest, 300.0, 200.0, 150.0, 400.0, 600.0, 240.0,
                           120.0,     100.0, 96.0,  72.0,  800.0, 1200.0};
    const auto pointsAt = [&](double dpi) { return 72 * em / dpi; };
    const auto isNear = [](double pixels, double dpi, Twips side) {
        return std::abs(pixels * twipsPerInch / dpi / side.real() - 1) < 0.015;
    };
    for (const double dpi : usual) {
        for (const Size paper : {a4, usLetter}) {
            if (isNear(std::min(page.right, page.bottom), dpi, paper.width) &&
                isNear(std::max(page.right, page.bottom), dpi, paper.height) &&
                (em == 0 || (pointsAt(dpi) > 6 && pointsAt(dpi) < (dpi == likeliest ? 20 : 16)))) {
                return dpi;
            }
        }
    }
    // Most scans are made at 300 dpi, and the pages of one book should agree.
    if (em == 0 || (pointsAt(usual.front()) > 0.72 * statedPoints &&
                    pointsAt(usual.front()) < 1.35 * statedPoints)) {
        return usual.front();
    }
    return *std::ranges::min_element(usual, {}, [&](double dpi) {
        return std::hypot(std::log(pointsAt(dpi) / statedPoints),
                          0.55 * std::log(dpi / usual.front()));
    });
}

} // namespace

bool isTurned(const ReadLine& line) {
    constexpr std::size_t fewestLetters = 4;
    std::size_t letters = 0;
    for (const ReadWord& word : line.words) {
        letters += word.letters.size();
    }
    return std::abs(std::remainder(line.angle, 180)) > 45 ||
           (letters >= fewestLetters && line.box.height() > 3 * line.box.width());
}

PixelBox Measure::boxOf(const Box& box) const {
    const auto at = [&](double units) {
        return static_cast<std::uint16_t>(std::clamp(std::round(units * pixels), 0.0, 65534.0));
    };
    const auto length = [&](double from, double to) {
        return static_cast<std::uint16_t>(std::max(at(to) - at(from), 1));
    };
    return box.empty() ? PixelBox{}
                       : PixelBox{at(box.left), at(box.top), length(box.left, box.right),
                                  length(box.top, box.bottom)};
}

Twips Measure::lengthOf(double units) const {
    return Twips::nearest(units * pixels * twipsPerInch / scan.verticalDpi);
}

Measure measure(const ReadPage& page) {
    constexpr double ownDpi = 300;
    constexpr double usualPoints = 10.5;
    constexpr double longestSide = 60000;
    Samples samples;
    for (const ReadParagraph& paragraph : page.paragraphs) {
        std::ranges::for_each(paragraph.lines, [&](const ReadLine& line) { samples.add(line); });
    }
    Measure result{.em = median(samples.ems, 0)};
    // A page that states no size, or too small a one, gets the same margin all round.
    Box sheet = page.box;
    result.scan.extent =
        page.wasMeasuredUpwards ? Scan::Extent::fromBottomLeft : Scan::Extent::stated;
    if (sheet.empty() || samples.all.right > 1.05 * sheet.right ||
        samples.all.bottom > 1.05 * sheet.bottom) {
        sheet = {0, 0, std::max(sheet.right, samples.all.right + std::max(samples.all.left, 0.0)),
                 std::max(sheet.bottom, samples.all.bottom + std::max(samples.all.top, 0.0))};
        result.scan.extent = Scan::Extent::fromTopLeft;
    }
    double across = page.across;
    double down = page.down;
    const double points = 72 * result.em / std::max(down, 1.0);
    Scan& scan = result.scan;
    scan.resolution = page.inPixels ? Scan::Resolution::stated : Scan::Resolution::physical;
    // Tesseract writes 70 for an image that has no tag.
    if (std::min(across, down) <= 70 || std::max(across, down) > 4800 ||
        (result.em > 0 && (points < 3 || points > (down < 100 ? 20 : 200)))) {
        across = down =
            assumedDpi(sheet, result.em, std::clamp(median(samples.points, usualPoints), 7.0, 14.0),
                       page.likeliest);
        scan.resolution = Scan::Resolution::assumed;
    } else if (!page.inPixels) {
        result.pixels = ownDpi / down;
    }
    result.pixels =
        std::min(result.pixels, longestSide / std::max({sheet.right, sheet.bottom, 1.0}));
    const auto whole = [&](double units) {
        return static_cast<int>(std::lround(std::max(units, 0.0) * result.pixels));
    };
    scan.width = whole(sheet.right);
    scan.height = whole(sheet.bottom);
    scan.horizontalDpi = std::max(whole(across), 1);
    scan.verticalDpi = std::max(whole(down), 1);
    scan.skew = std::clamp(median(samples.slopes, 0), -0.3, 0.3);
    return result;
}

} // namespace cuneiform::ocr
