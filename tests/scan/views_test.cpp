#include "scan/views.hpp"

#include "support/test.hpp"

namespace cuneiform::test {
namespace {

/// 400 by 200 and white, but for a black square of 20 at (200, 100).
images::Bitmap scanWithASquare() {
    images::Bitmap pixels(400, 200, 8, {{0xFFFFFF}, {0}});
    for (int y = 100; y < 120; ++y) {
        std::ranges::fill(pixels.row(y).subspan(200, 20), 1);
    }
    return pixels;
}

TEST(aCutOutHoldsTheWordAlsoFromAScanOfAnotherResolution) {
    const auto blackPixels = [](const images::Bitmap& pixels) {
        int count = 0;
        for (int at = 0; at < pixels.width() * pixels.height(); ++at) {
            count += images::colourOf(pixels.at(at % pixels.width(), at / pixels.width())).rgb == 0
                         ? 1
                         : 0;
        }
        return count;
    };
    CHECK_EQUAL(blackPixels(scan::cutOut(scanWithASquare(), {{200, 100, 20, 20}}, 400)), 400);
    CHECK_EQUAL(blackPixels(scan::cutOut(scanWithASquare(), {{400, 200, 40, 40}}, 800)), 1600);
    CHECK_EQUAL(blackPixels(scan::cutOut(scanWithASquare(), {{10, 10, 20, 20}}, 400)), 0);
    CHECK(scan::cutOut(scanWithASquare(), {{900, 10, 20, 20}}, 400).empty());
}

TEST(aViewShowsItsPartOfThePictureWithTheWordOutlined) {
    images::Bitmap picture(400, 400, 8, {model::white, model::Colour{0}});
    for (int y = 200; y < 240; ++y) {
        std::ranges::fill(picture.row(y).subspan(200, 80), 1);
    }
    const scan::Viewport port{.left = 100, .top = 160, .scale = 0.5, .width = 200, .height = 100};
    images::Bitmap view = scan::viewOf(picture, port);
    scan::outline({200, 200, 80, 40}, port, view);
    const auto colourAt = [&](int x) { return images::colourOf(view.at(x, 30)).rgb; };
    CHECK_EQUAL(std::vector({colourAt(45), colourAt(47), colourAt(49), colourAt(50), colourAt(89),
                             colourAt(92), colourAt(150)}),
                {0xFFFFFF, 0xE02010, 0xFFFFFF, 0, 0, 0xE02010, 0xC8C8C8});
}

} // namespace
} // namespace cuneiform::test
