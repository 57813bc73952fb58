#include "scan/cutting.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

using model::Colour;
using model::white;

TEST(aCuttingHasTheScansPixelsAtAnyOffsetAndDepth) {
    const auto isDark = [](int x, int y) { return x < 61 && y < 3 && (x * x + y) % 5 < 2; };
    for (const int depth : {1, 8}) {
        images::Bitmap pixels(61, 3, depth, {white, Colour{}});
        for (int at = 0; at < 61 * 3; ++at) {
            const int end = (at % 61 + 1) * depth;
            images::setBits(pixels.row(at / 61), isDark(at % 61, at / 61) ? end - 1 : end, end);
        }
        for (std::uint16_t left = 0; left < 64; ++left) {
            scan::Cutting cutting(pixels, {left, 1, 21, 3});
            cutting.paint({27, 2, 11, 1}, white);
            const images::Bitmap piece = cutting.take();
            for (int at = 0; at < 21 * 3; ++at) {
                const int x = left + at % 21;
                const int y = 1 + at / 21;
                CHECK_EQUAL(int{piece.at(at % 21, at / 21)[1]},
                            isDark(x, y) && !(y == 2 && x >= 27 && x < 38) ? 0 : 255);
            }
        }
    }
}

TEST(aCuttingKeepsPaleInkAndDarkPaperApart) {
    for (const auto& [ink, paper] :
         {std::pair(Colour{0x0090FF}, white), {Colour{}, Colour{0x787878}}}) {
        images::Bitmap pixels(2, 1, 1, {paper, ink});
        images::setBits(pixels.row(0), 0, 1);
        const images::Bitmap piece = scan::Cutting(pixels, {0, 0, 2, 1}).take();
        CHECK_EQUAL(images::colourOf(piece.at(0, 0)).rgb, ink.rgb);
        CHECK_EQUAL(images::colourOf(piece.at(1, 0)).rgb, paper.rgb);
    }
}

} // namespace
} // namespace cuneiform::test
