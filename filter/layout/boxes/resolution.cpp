#include "layout/boxes/resolution.hpp"

#include "images/bitmap.hpp"
#include "images/image_type.hpp"
#include "layout/geometry/geometry.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

struct Dpi {
    int across = 0;
    int down = 0;
};

/// What scanners offer, then the modes of a fax.
constexpr std::array<Dpi, 14> usualResolutions{{{300, 300},
                                                {200, 200},
                                                {150, 150},
                                                {400, 400},
                                                {600, 600},
                                                {240, 240},
                                                {120, 120},
                                                {100, 100},
                                                {96, 96},
                                                {204, 98},
                                                {204, 196},
                                                {204, 391},
                                                {200, 100},
                                                {1200, 1200}}};
constexpr int enginesLeast = 200;
/// Condensed and wide faces differ from Times by less than this; a fax's pixels by twice.
constexpr double mostDistortion = 1.45;
/// Body type is set between these sizes, in points.
constexpr Span bodySizes{5, 20};
/// Rounding and a scanner's cropping; standard papers differ by more.
constexpr double sameWithin = 0.015;
constexpr std::size_t fewestLetters = 20;
constexpr std::size_t enoughLetters = 400;

/// Pixels to an em of the body type.
struct Em {
    double across = 0;
    double down = 0;
};

std::optional<Em> emOf(const Page& page, const FontMetrics& metrics) {
    std::vector<double> widths;
    std::vector<double> heights;
    forEachParagraph(page, [&](const Paragraph& paragraph) {
        forEachRun(paragraph, [&](const Run& run) {
            for (auto glyph = run.glyphs.begin();
                 glyph != run.glyphs.end() && widths.size() < enoughLetters; ++glyph) {
                if (!isLetter(glyph->character) || glyph->box.empty()) {
                    continue;
                }
                // A box may be a whole word's.
                Rect ink;
                const PixelBox box = glyph->box;
                for (double pen = 0; glyph != run.glyphs.end() && glyph->box == box; ++glyph) {
                    const GlyphShape shape = metrics.shape({}, glyph->character);
                    ink.include({{pen + shape.left, pen + shape.right}, {shape.bottom, shape.top}});
                    pen += shape.advance;
                }
                --glyph;
                widths.push_back(box.width / std::max(ink.x.length(), 0.1));
                heights.push_back(box.height / std::max(ink.y.length(), 0.1));
            }
        });
    });
    return widths.size() < fewestLetters ? std::nullopt
                                         : std::optional(Em{median(widths), median(heights)});
}

bool isSame(double a, double b) {
    return std::abs(a - b) <= sameWithin * b;
}

bool isSame(Dpi a, Dpi b) {
    return isSame(a.across, b.across) && isSame(a.down, b.down);
}

/// How much too wide the letters would be.
double distortionOf(Dpi dpi, Em em) {
    return em.across / dpi.across / (em.down / dpi.down);
}

bool keepsShapes(Dpi dpi, Em em) {
    return std::max(distortionOf(dpi, em), 1 / distortionOf(dpi, em)) < mostDistortion;
}

bool isPlausible(Dpi dpi, Em em) {
    const double points = 72 * em.down / std::max(dpi.down, 1);
    return dpi.across > 0 && dpi.down > 0 && points >= bodySizes.from && points <= bodySizes.to &&
           keepsShapes(dpi, em);
}

/// How many times the body type would be larger or smaller than it usually is.
double oddnessOf(Dpi dpi, Em em) {
    constexpr double usualPoints = 11;
    return ratioOf(72 * em.down / dpi.down, usualPoints);
}

bool givesOfficePaper(Dpi dpi, const Scan& scan) {
    const double width = 1.0 * scan.width * twipsPerInch / dpi.across;
    const double height = 1.0 * scan.height * twipsPerInch / dpi.down;
    return std::ranges::any_of(std::array{a4, usLetter}, [&](Size paper) {
        return isSame(std::min(width, height), paper.width.real()) &&
               isSame(std::max(width, height), paper.height.real());
    });
}

/// For a scan that may have been resized since the engine read it.
Dpi taggedOn(const images::Image& image, const Scan& scan) {
    const images::Bitmap& pixels = image.pixels;
    const auto scaled = [](double dpi, int stated, int actual) {
        return static_cast<int>(
            std::lround(std::min(stated > 0 && actual > 0 ? dpi * stated / actual : dpi, 9600.0)));
    };
    return {scaled(image.horizontalDpi, scan.width, pixels.width()),
            scaled(image.verticalDpi, scan.height, pixels.height())};
}

Dpi inferred(const Scan& scan, Em em) {
    const Dpi stated{scan.horizontalDpi, scan.verticalDpi};
    const bool guessed = stated.across != stated.down;
    const bool mayBeRaised = stated.down == enginesLeast;
    if ((guessed || mayBeRaised) && !(givesOfficePaper(stated, scan) && keepsShapes(stated, em))) {
        for (const Dpi usual : usualResolutions) {
            if ((guessed ||
                 (usual.down < enginesLeast && oddnessOf(usual, em) < oddnessOf(stated, em))) &&
                isPlausible(usual, em) && givesOfficePaper(usual, scan)) {
                return usual;
            }
        }
    }
    if (mayBeRaised && distortionOf(stated, em) > 1.15 * mostDistortion) {
        constexpr Dpi fax{204, 98};
        return isSame(stated.across, fax.across) ? fax : Dpi{stated.across, stated.across / 2};
    }
    return stated;
}

std::string wordsFor(Dpi dpi) {
    return std::to_string(dpi.across) + " x " + std::to_string(dpi.down) + " dpi";
}

} // namespace

std::optional<std::string> correctResolution(Page& page, const images::Image* image,
                                             const FontMetrics& metrics) {
    const std::optional<Em> em = emOf(page, metrics);
    if (!em || page.scan.resolution == Scan::Resolution::physical) {
        return std::nullopt;
    }
    Scan& scan = page.scan;
    const Dpi stated{scan.horizontalDpi, scan.verticalDpi};
    const Dpi tagged = image != nullptr ? taggedOn(*image, scan) : Dpi{};
    const bool byTag = isSame(tagged, stated) || isPlausible(tagged, *em);
    const Dpi own = scan.resolution == Scan::Resolution::engines ? inferred(scan, *em) : stated;
    const Dpi chosen = byTag ? tagged : own;
    if (isSame(chosen, stated)) {
        return std::nullopt;
    }
    scan.horizontalDpi = chosen.across;
    scan.verticalDpi = chosen.down;
    if (scan.resolution == Scan::Resolution::assumed) {
        return std::nullopt;
    }
    return "the file states " + wordsFor(stated) + ", but " + wordsFor(chosen) +
           " was taken from " +
           (byTag ? "the scan" : "the proportions of the page and its letters");
}

} // namespace cuneiform::layout
