#include "images/bmp.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

std::vector<std::uint8_t> blackBesideWhite() {
    images::Bitmap bmp(2, 3, 8, images::rampFrom({0}, 2));
    bmp.row(0)[1] = 1;
    return images::encodeBmp(bmp);
}

TEST(whatIsWrittenIsReadBack) {
    const std::vector<std::uint8_t> file = blackBesideWhite();
    const images::Bitmap bmp = images::decodeBmp(file);
    CHECK_EQUAL(std::vector({bmp.width(), bmp.height()}), {2, 3});
    CHECK_EQUAL(
        std::vector<int>({bmp.at(0, 0)[0], bmp.at(1, 0)[0], bmp.at(1, 2)[0], bmp.at(2, 2)[0]}),
        {0, 255, 0, 255});
}

TEST(onlyAWholeUncompressedFileHasAWidth) {
    std::vector<std::uint8_t> file = blackBesideWhite();
    CHECK_EQUAL(images::decodeBmp(std::span(file).first(file.size() - 1)).width(), 0);
    // Signature, header size, planes, depth, compression, both resolutions and count of colours.
    for (const int field : {0, 14, 26, 28, 30, 41, 45, 47}) {
        file = blackBesideWhite();
        file[field] = 131;
        CHECK_EQUAL(images::decodeBmp(file).width(), 0);
    }
}

} // namespace
} // namespace cuneiform::test
