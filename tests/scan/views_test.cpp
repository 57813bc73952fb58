#include "scan/views.hpp"
#include "support/ed_file.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

/// 400 by 200 and white, but for a black square of 20 at (200, 100).
std::vector<std::uint8_t> scanWithASquare() {
    Packed file =
        Packed().u8({'B', 'M'}).i32({0, 0, 62}).raw(dibHeader(400, 200, 8, 0, {0xFFFFFF, 0}));
    for (int y = 199; y >= 0; --y) {
        for (int x = 0; x < 400; ++x) {
            file.u8({x / 20 == 10 && y / 20 == 5 ? 1 : 0});
        }
    }
    return file.bytes;
}

TEST(aCutOutHoldsTheWordAlsoFromAScanOfAnotherResolution) {
    const auto blackPixels = [](const proof::ImageFile& bmp) {
        return std::count(bmp.begin() + 54, bmp.end(), 0) / 3;
    };
    CHECK_EQUAL(blackPixels(scan::cutOut(scanWithASquare(), {{200, 100, 20, 20}}, 400)), 400);
    CHECK_EQUAL(blackPixels(scan::cutOut(scanWithASquare(), {{400, 200, 40, 40}}, 800)), 1600);
    CHECK_EQUAL(blackPixels(scan::cutOut(scanWithASquare(), {{10, 10, 20, 20}}, 400)), 0);
    CHECK(scan::cutOut(scanWithASquare(), {{900, 10, 20, 20}}, 400).empty());
}

} // namespace
} // namespace cuneiform::test
