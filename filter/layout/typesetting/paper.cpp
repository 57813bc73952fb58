#include "layout/typesetting/paper.hpp"
#include "layout/geometry/upright.hpp"

#include <array>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr std::array standardSizes{
    a3,
    a4,
    a5,
    Size{5953_tw, 8391_tw},   // A6
    Size{14173_tw, 20013_tw}, // B4
    Size{9978_tw, 14173_tw},  // B5
    usLetter,
    Size{12240_tw, 20160_tw}, // Legal
    Size{15840_tw, 24480_tw}, // Tabloid
};

bool isClipping(Size scan, std::size_t lines) {
    // A pocket book's page is small too, but it is upright and full.
    constexpr std::size_t fullPage = 10;
    constexpr Span pageProportions{1.2, 2};
    if (lines >= fullPage && pageProportions.holds(scan.height.real() / scan.width.real())) {
        return false;
    }
    constexpr Twips shortestPageSide = 5670_tw;   // 10 cm
    constexpr Twips shortestPageLength = 8220_tw; // 14.5 cm
    return std::min(scan.width, scan.height) < shortestPageSide ||
           std::max(scan.width, scan.height) < shortestPageLength;
}

/// Moves the content onto the sheet along one axis, and lengthens the sheet if that fails.
void bringOnSheet(Span content, double& offset, Twips& side) {
    side = std::max(side, Twips::nearest(std::ceil(content.length())));
    offset = std::max(std::min(offset, side.real() - content.to), -content.from);
}

} // namespace

std::optional<Size> standardSizeNear(Size scan) {
    double least = 0.03;
    std::optional<Size> nearest;
    for (const Size upright : standardSizes) {
        for (const Size size : {upright, Size{upright.height, upright.width}}) {
            const double misfit = std::max(std::abs(scan.width.real() / size.width.real() - 1),
                                           std::abs(scan.height.real() / size.height.real() - 1));
            if (misfit < least) {
                least = misfit;
                nearest = size;
            }
        }
    }
    return nearest;
}

Paper choosePaper(const Page& page, const Rect& content, std::size_t lines) {
    const Size scan = Upright(page.scan).scanSize();
    const PageSetup& stated = page.sections.front().setup;
    const std::optional<Size> standard = standardSizeNear(scan);
    Paper paper{standard.value_or(scan)};
    if (scan.width == 0_tw || scan.height == 0_tw) {
        paper.size = stated.paper;
    } else if (!standard && page.recognition.typeSource != TypeSource::fonts &&
               isClipping(scan, lines)) {
        const auto offsetOf = [](Span span, Twips side) {
            return std::min<double>(twipsPerInch, (side.real() - span.length()) / 2) - span.from;
        };
        paper = {stated.paper, offsetOf(content.x, stated.paper.width),
                 offsetOf(content.y, stated.paper.height)};
    }
    bringOnSheet(content.x, paper.left, paper.size.width);
    bringOnSheet(content.y, paper.top, paper.size.height);
    return paper;
}

} // namespace cuneiform::layout
