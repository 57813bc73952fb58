#include "images/bitmap.hpp"
#include "scan/fitting.hpp"
#include "support/test.hpp"

#include <random>

namespace cuneiform::test {
namespace {

using namespace model;

const Scan sheet{.width = 900, .height = 1200, .resolution = Scan::Resolution::stated};

/// Full lines on one grid, as on any page of a book.
std::vector<PixelBox> wordsOnAPage(unsigned seed) {
    std::minstd_rand random(seed);
    std::vector<PixelBox> words;
    for (int y = 100; y < 800; y += 45) {
        for (int x = 60; x < 700; x += words.back().width + 14) {
            words.push_back({static_cast<std::uint16_t>(x), static_cast<std::uint16_t>(y),
                             static_cast<std::uint16_t>(30 + random() % 90), 30});
        }
    }
    return words;
}

struct Print {
    int turns = 0; ///< that set it upright
    int shrink = 1;
    int shift = 0;
    std::uint8_t ink = 1;
};

std::shared_ptr<const images::Image> scanOf(const std::vector<PixelBox>& words,
                                            const Print& print = {}) {
    const int width = sheet.width / print.shrink;
    const int height = sheet.height / print.shrink;
    const bool sideways = print.turns % 2 == 1;
    images::Bitmap pixels(sideways ? height : width, sideways ? width : height, 8,
                          {print.ink == 1 ? white : Colour{}, print.ink == 1 ? Colour{} : white});
    for (const PixelBox& word : words) {
        for (int y = word.y / print.shrink; y < (word.y + word.height) / print.shrink; ++y) {
            for (int at = word.x; at < word.x + word.width; ++at) {
                const int x = (at + print.shift) / print.shrink;
                const std::array<std::pair<int, int>, 4> places{{{x, y},
                                                                 {y, width - 1 - x},
                                                                 {width - 1 - x, height - 1 - y},
                                                                 {height - 1 - y, x}}};
                const auto [column, row] = places.at(print.turns);
                pixels.row(row)[column] = (at - word.x) % 10 < 4 ? 1 : 0;
            }
        }
    }
    return std::make_shared<const images::Image>(images::Image{pixels, 0, 0, "a.png"});
}

TEST(aScanIsSetUprightWhicheverWayItLies) {
    const std::vector<PixelBox> words = wordsOnAPage(1);
    for (int turns = 0; turns < 4; ++turns) {
        const scan::Found found = scan::fitted(scanOf(words, {turns}), sheet, words);
        CHECK_EQUAL(found.fault, "");
        const images::Bitmap& pixels = found.image->pixels;
        CHECK_EQUAL(pixels.width(), sheet.width);
        CHECK_EQUAL(images::lightOf(pixels.at(words[0].x + 1, words[0].y + 5)), 0);
        CHECK_EQUAL(images::lightOf(pixels.at(words[1].x - 5, words[0].y + 5)), 255);
    }
}

TEST(aScanFitsInAnotherSizeALittleAsideOrLightOnDark) {
    const std::vector<PixelBox> words = wordsOnAPage(1);
    for (const Print& print : {Print{.shrink = 2}, {.shift = 14}, {.ink = 0}}) {
        const scan::Found found = scan::fitted(scanOf(words, print), sheet, words);
        CHECK_EQUAL(found.fault, "");
        CHECK_EQUAL(found.image->pixels.height(), sheet.height);
    }
}

TEST(anotherPageOfTheSameBookDoesNotFit) {
    for (unsigned seed = 2; seed < 12; ++seed) {
        const scan::Found found =
            scan::fitted(scanOf(wordsOnAPage(seed * 7919)), sheet, wordsOnAPage(1));
        CHECK(!found.image);
        CHECK_CONTAINS(found.fault, "the scan a.png was not used: its print is not where");
    }
}

TEST(blankPaperOrAnotherShapeDoesNotFit) {
    CHECK(!scan::fitted(scanOf({}), sheet, wordsOnAPage(1)).image);
    CHECK_CONTAINS(scan::fitted(scanOf({}), {.width = 900, .height = 900}, {}).fault,
                   "it has 900 x 1200 pixels, and the page 900 x 900");
}

} // namespace
} // namespace cuneiform::test
