#include "images/bitmap.hpp"
#include "layout/boxes/resolution.hpp"
#include "model/walk.hpp"
#include "support/press.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

using namespace model;
using Dpi = std::vector<int>;

/// An A4 page of 12-point type that was scanned at `actual`.
Document scannedAt(const Dpi& actual, const Dpi& stated) {
    Press press;
    press.paragraph(prose(120), {.justifyTo = 10440});
    Document document = press.file.read();
    const auto scale = [&](auto& pixels, int axis) {
        pixels = (pixels * actual[axis] + 150) / 300;
    };
    forEachParagraph(document, [&](Paragraph& paragraph) {
        forEachRun(paragraph, [&](Run& run) {
            for (Glyph& glyph : run.glyphs) {
                scale(glyph.box.x, 0);
                scale(glyph.box.width, 0);
                scale(glyph.box.y, 1);
                scale(glyph.box.height, 1);
            }
        });
    });
    Scan& scan = document.pages[0].scan;
    scale(scan.width, 0);
    scale(scan.height, 1);
    scan.horizontalDpi = stated[0];
    scan.verticalDpi = stated[1];
    return document;
}

Dpi corrected(const Dpi& actual, const Dpi& stated, double tag = 0) {
    Page page = scannedAt(actual, stated).pages[0];
    const images::Image image{images::Bitmap(page.scan.width, page.scan.height, 1, {white, {}}),
                              tag, tag};
    const bool warned =
        layout::correctResolution(page, tag > 0 ? &image : nullptr, layout::standardMetrics())
            .has_value();
    Dpi result{page.scan.horizontalDpi, page.scan.verticalDpi};
    CHECK_EQUAL(warned, result != stated);
    return result;
}

TEST(proportionsAndShapesShowARaisedOrGuessedResolution) {
    CHECK_EQUAL(corrected({150, 150}, {200, 200}), {150, 150});
    CHECK_EQUAL(corrected({204, 98}, {203, 200}), {204, 98});
    CHECK_EQUAL(corrected({300, 300}, {245, 273}), {300, 300});
}

TEST(aTrueResolutionStands) {
    CHECK_EQUAL(corrected({200, 200}, {200, 200}), {200, 200});
    CHECK_EQUAL(corrected({204, 196}, {204, 196}), {204, 196});
    CHECK_EQUAL(corrected({300, 300}, {300, 300}, 299.5), {300, 300});
}

TEST(theScansTagCountsOnlyIfPlausible) {
    CHECK_EQUAL(corrected({180, 180}, {200, 200}, 180), {180, 180});
    CHECK_EQUAL(corrected({300, 300}, {245, 273}, 72), {300, 300});
    CHECK_EQUAL(corrected({300, 300}, {300, 300}, 96), {300, 300});
}

TEST(aFaxComesOutOnA4InItsTrueSize) {
    const Document document = layout::layOut(scannedAt({204, 98}, {203, 200}),
                                             layout::Mode::editable, layout::standardMetrics());
    CHECK(document.pages[0].sections[0].setup.paper == a4);
    CHECK_NEAR(paragraphsOf(document)[0].lines[0].runs[0].format.size.points(), 12, 0.5);
    CHECK_CONTAINS(joined(document.warnings), "states 203 x 200 dpi, but 204 x 98 dpi");
}

} // namespace
} // namespace cuneiform::test
