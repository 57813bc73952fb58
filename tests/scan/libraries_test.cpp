#include "images/netpbm.hpp"
#include "scan/libraries/libraries.hpp"
#include "support/ed_file.hpp"
#include "support/scratch.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

/// Runs a command beside "colour.ppm", "grey.pgm" and "bits.pbm", and gives the path of "made".
std::filesystem::path madeBy(const std::string& command) {
    outputOf("(cd '" + scratch().string() +
             "' && pamgradient red green blue yellow 61 40 | pamtopnm >colour.ppm && ppmtopgm "
             "colour.ppm >grey.pgm && "
             "pgmtopbm -dither8 grey.pgm >bits.pbm && " +
             command + ") 2>&1");
    return scratch() / "made";
}

/// The most that any pixel differs from the file that it was made of; 256 if there is no image.
int errorOf(const std::optional<images::Image>& image, const std::string& original) {
    const images::Bitmap wanted = images::decodeNetpbm(bytesOf(scratch() / original));
    int most = image && image->pixels.width() == wanted.width() &&
                       image->pixels.height() == wanted.height()
                   ? 0
                   : 256;
    for (int at = 0; image && at < wanted.width() * wanted.height(); ++at) {
        const auto [y, x] = std::div(at, wanted.width());
        most = std::max(most, distanceBetween(images::colourOf(image->pixels.at(x, y)),
                                              images::colourOf(wanted.at(x, y))));
    }
    return most;
}

TEST(libtiffGivesEachPageAsItWas) {
    const std::string path = madeBy("pnmtotiff -truecolor -lzw -predictor 2 -rowsperstrip 7 "
                                    "-xresolution 200 -yresolution 100 colour.ppm >a.tif && "
                                    "pnmtotiff -miniswhite -flate grey.pgm >b.tif && pnmtotiff -g4 "
                                    "bits.pbm >c.tif && tiffcp a.tif b.tif c.tif made");
    const images::Image first = scan::decodeWithLibtiff(path, 1).value_or(images::Image{});
    CHECK_EQUAL(errorOf(first, "colour.ppm"), 0);
    CHECK_EQUAL(std::vector({first.horizontalDpi, first.verticalDpi}), {200, 100});
    CHECK_EQUAL(errorOf(scan::decodeWithLibtiff(path, 2), "grey.pgm"), 0);
    CHECK_EQUAL(errorOf(scan::decodeWithLibtiff(path, 3), "bits.pbm"), 0);
    CHECK(!scan::decodeWithLibtiff(path, 4));
}

TEST(libpngAndLibjpegGiveColourAndGrey) {
    for (const std::string name : {"colour.ppm", "grey.pgm"}) {
        CHECK_EQUAL(errorOf(scan::decodeWithLibpng(
                                bytesOf(madeBy("pamtopng -interlace " + name + " >made"))),
                            name),
                    0);
        CHECK(errorOf(scan::decodeWithLibjpeg(
                          bytesOf(madeBy("pnmtojpeg -quality 100 -sample 1x1 " + name + " >made"))),
                      name) < 6);
    }
    CHECK_EQUAL(
        scan::decodeWithLibjpeg(bytesOf(madeBy("pnmtojpeg -density 150x75dpi grey.pgm >made")))
            .value_or(images::Image{})
            .verticalDpi,
        75);
}

TEST(whatTheLibrariesRefuseIsLeftToTheOffice) {
    CHECK(!scan::decodeWithLibtiff(madeBy("pnmtotiff grey.pgm >a.tif && tiffcp -t a.tif made"), 1));
    CHECK(!scan::decodeWithLibtiff(madeBy("pnmtotiff -flate grey.pgm >made && printf spoilt | dd "
                                          "of=made bs=1 seek=8 conv=notrunc"),
                                   1));
    CHECK(!scan::decodeWithLibpng(bytesOf(madeBy("pamtopng colour.ppm | head -c 200 >made"))));
    CHECK(!scan::decodeWithLibjpeg(bytesOf(madeBy("pnmtojpeg colour.ppm | head -c 100 >made"))));
}

TEST(aDrawnPageGetsNoMoreBitsThanItNeeds) {
    const images::Bitmap bits = images::decodeDrawnPage(
        bytesOf(madeBy("pamthreshold -simple grey.pgm | pamtopnm | pamdepth -quiet 255 | tee "
                       "bits.pgm | pgmtoppm white >made")));
    CHECK_EQUAL(std::vector({bits.depth(), errorOf(images::Image{bits}, "bits.pgm")}), {1, 0});
    const images::Bitmap grey =
        images::decodeDrawnPage(bytesOf(madeBy("pgmtoppm white grey.pgm >made")));
    CHECK_EQUAL(std::vector({grey.depth(), errorOf(images::Image{grey}, "grey.pgm")}), {8, 0});
    CHECK_EQUAL(errorOf(images::Image{images::decodeDrawnPage(bytesOf(scratch() / "colour.ppm"))},
                        "colour.ppm"),
                0);
}

} // namespace
} // namespace cuneiform::test
