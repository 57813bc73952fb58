#include "images/bitmap.hpp"
#include "images/fax_tiff.hpp"
#include "images/png.hpp"
#include "support/ed_file.hpp"
#include "support/scratch.hpp"
#include "support/texts.hpp"

#include <bit>
#include <random>

namespace cuneiform::test {
namespace {

using images::Bitmap;

constexpr int patternWidth = 5501;
using PatternRow = std::vector<std::uint8_t>;

/// Every run that has a fax code of its own, in both colours and each under a blank row; then
/// edges that wander, and specks.
std::vector<PatternRow> patternRows() {
    const PatternRow blank(patternWidth / 8 + 1);
    std::vector<PatternRow> rows;
    for (int code = 0; code < 106; ++code) {
        const int run = code < 64 ? code : (code - 63) * 64;
        rows.push_back(blank);
        images::setBits(rows.emplace_back(blank), run, 2 * run + (run == 0 ? 9 : 0));
    }
    std::minstd_rand random(1);
    for (int row = 0; row < 40; ++row) {
        rows.push_back(blank);
        for (int x = 0; x < patternWidth; x += 25) {
            const auto from = x + static_cast<int>(random() % 5);
            images::setBits(rows.back(), from,
                            std::min(from + static_cast<int>(random() % 9), patternWidth));
        }
    }
    images::setBits(rows.emplace_back(blank), 0, patternWidth);
    return rows;
}

/// What Netpbm's and libtiff's programs make of the pattern, which they find in the file "in".
std::vector<std::uint8_t> encodedBy(const std::string& command) {
    const std::vector<PatternRow> rows = patternRows();
    const std::string head =
        "P4 " + std::to_string(patternWidth) + " " + std::to_string(rows.size()) + "\n";
    std::vector<std::uint8_t> pbm(head.begin(), head.end());
    for (const PatternRow& row : rows) {
        pbm.insert(pbm.end(), row.begin(), row.end());
    }
    writeFile("in", pbm);
    CHECK_EQUAL(
        outputOf("(cd '" + scratch().string() + "' && " + command + ") 2>/dev/null; echo $?"),
        "0\n");
    return bytesOf(scratch() / "out");
}

/// How many pixels differ from the pattern; -1 for no image, or one of another size or depth.
int faultsIn(const std::optional<images::Image>& image) {
    const std::vector<PatternRow> rows = patternRows();
    const images::Bitmap pixels = image ? image->pixels : images::Bitmap();
    if (pixels.width() != patternWidth || pixels.height() != std::ssize(rows) ||
        pixels.depth() != 1) {
        return -1;
    }
    const std::uint8_t flip = pixels.paletteAt(0)[1] == 0 ? 0xFF : 0;
    int faults = pixels.paletteAt(1)[1] == flip ? 0 : 1;
    for (int y = 0; y < pixels.height(); ++y) {
        const files::Bytes row = pixels.row(y);
        for (std::size_t i = 0; i < rows[y].size(); ++i) {
            const unsigned used = i + 1 < rows[y].size() ? 0xFF : 0xFF00 >> patternWidth % 8 & 0xFF;
            faults += std::popcount((row[i] ^ flip ^ rows[y][i]) & used);
        }
    }
    return faults;
}

TEST(aPngIsReadUnderEveryFilter) {
    for (const std::string filter : {"nofilter", "sub", "up", "avg", "paeth"}) {
        CHECK_EQUAL(
            faultsIn(images::decodeBilevelPng(encodedBy("pnmtopng -" + filter + " in >out"))), 0);
    }
}

TEST(aPngKeepsItsPaletteAndResolution) {
    const auto image = images::decodeBilevelPng(
        encodedBy("pgmtoppm rgb:00/00/80-rgb:ff/ff/e0 in | pnmtopng -size '11811 3858 1' >out"));
    CHECK_EQUAL(faultsIn(image), 0);
    CHECK_EQUAL(image->pixels.at(0, 0), {0xE0, 0xFF, 0xFF});
    CHECK_EQUAL(image->pixels.at(0, 1), {0x80, 0, 0});
    CHECK_NEAR(image->horizontalDpi, 300, 0.01);
    CHECK_NEAR(image->verticalDpi, 98, 0.01);
}

TEST(aFaxTiffIsReadInEveryArrangement) {
    for (const std::string options : {"", "-B", "-8", "-f lsb2msb", "-r 7", "-r 1"}) {
        const auto file =
            encodedBy("pnmtotiff -g4 -rowsperstrip 999 in >a && tiffcp " + options + " a out");
        CHECK_EQUAL(faultsIn(images::decodeFaxTiff(file, 1)), 0);
    }
    CHECK_EQUAL(faultsIn(images::decodeFaxTiff(encodedBy("pnmtotiff -g4 -minisblack in >out"), 1)),
                0);
}

TEST(aFaxTiffGivesThePageThatIsAskedForAndItsResolution) {
    const auto file =
        encodedBy("pbmmake 9 9 | pnmtotiff -g4 >a && pnmtotiff -g4 -xresolution 80 "
                  "-yresolution 38.5 -resolutionunit centimeter in >b && tiffcp a b out");
    CHECK_EQUAL(images::decodeFaxTiff(file, 1).value().pixels.width(), 9);
    const auto second = images::decodeFaxTiff(file, 2);
    CHECK_EQUAL(faultsIn(second), 0);
    CHECK_NEAR(second->horizontalDpi, 203.2, 0.01);
    CHECK_NEAR(second->verticalDpi, 97.79, 0.01);
    CHECK(!images::decodeFaxTiff(file, 3));
}

TEST(otherFormsAreLeftToTheOffice) {
    for (const char* command :
         {"pnmtopng -interlace in >out", "pnmtopng -transparent white in >out",
          "pamdepth 255 in | pnmtopng -force >out"}) {
        CPPUNIT_ASSERT_MESSAGE(command, !images::decodeBilevelPng(encodedBy(command)));
    }
    for (const char* command : {"pnmtotiff -g3 in >out", "pnmtotiff -g4 in >a && tiffcp -t a out",
                                "pnmtotiff -g4 in >out && tiffset -s 256 70000 out"}) {
        CPPUNIT_ASSERT_MESSAGE(command, !images::decodeFaxTiff(encodedBy(command), 1));
    }
}

TEST(damageToAPngIsNamedWithItsByte) {
    std::vector<std::uint8_t> file = encodedBy("pnmtopng in >out");
    const auto faultOfFirst = [&](std::size_t size) {
        return refusalBy([&] { images::decodeBilevelPng(std::span(file).first(size)); });
    };
    CHECK_EQUAL(faultOfFirst(30), "byte 8: the file ends inside a chunk");
    CHECK_EQUAL(faultOfFirst(500), "byte 33: the file ends inside a chunk");
    file[500] ^= 1U;
    CHECK_EQUAL(faultOfFirst(file.size()), "byte 33: a chunk fails its checksum");
}

TEST(damageToAFaxTiffIsNamedWithItsByte) {
    std::vector<std::uint8_t> file = encodedBy("pnmtotiff -g4 -rowsperstrip 999 in >out");
    std::fill_n(&file[8], 20, 0);
    CHECK_EQUAL(refusalBy([&] { images::decodeFaxTiff(file, 1); }),
                "byte 12: the coding of row 1 is broken");
    file = encodedBy("pnmtotiff -g4 in >out && tiffset -s 256 100 out");
    CHECK_CONTAINS(refusalBy([&] { images::decodeFaxTiff(file, 1); }), "is broken");
}

} // namespace
} // namespace cuneiform::test
