#include "images/bitmap.hpp"
#include "images/bmp.hpp"
#include "support/reviewed.hpp"

#include <com/sun/star/awt/XBitmap.hpp>

#include <fstream>

namespace cuneiform::test {
namespace {

/// Runs Netpbm's and libtiff's programs in the scratch folder, on the sample's scan as scan.pgm.
void make(const std::string& command) {
    writeFile("source.png", bytesOf(sampleFile("worn-copy").replace_extension("png")));
    CHECK_EQUAL(outputOf("(cd '" + scratch().string() +
                         "' && { test -f scan.pgm || pngtopnm source.png | pamdepth -quiet 255 | "
                         "pamtopnm >scan.pgm; } && " +
                         command + ") 2>/dev/null; echo $?"),
                "0\n");
}

std::vector<std::uint8_t> cutOutOf(const Reviewed& loaded) {
    const auto bmp =
        query<css::awt::XBitmap>(loaded.review->getCutOut(loaded.doubts().at(0)))->getDIB();
    return {writer::itemsOf(bmp).begin(), writer::itemsOf(bmp).end()};
}

std::vector<std::uint8_t> cutOutFrom(const Reviewed& loaded, const std::string& scan) {
    CPPUNIT_ASSERT_MESSAGE(scan, loaded.review->useScan(1, cli::urlOf(scratch() / scan)));
    return cutOutOf(loaded);
}

TEST(everyFormOfAScanShowsTheSameWord) {
    make("pgmtopbm -threshold scan.pgm >raw.pbm && pamdepth 255 raw.pbm >scan.pgm && pnmtoplainpnm "
         "raw.pbm >plain.pbm && "
         "pamdepth 65535 scan.pgm >deep.pgm && ppmtoppm <scan.pgm >colour.ppm && "
         "pnmtopng raw.pbm >opaque.png && pnmtotiff -g4 raw.pbm >turned.tif && "
         "tiffcp -8 turned.tif big.tif && tiffcp -8 -B turned.tif big-endian.tif && "
         "tiffset -s 274 3 turned.tif && pnminvert scan.pgm >ink.pgm && "
         "pamfunc -multiplier=0 scan.pgm | pnmtopng -force -alpha=ink.pgm >clear.png && "
         "pnmtopng -transparent=white raw.pbm >keyed.png && "
         "pnmtopng -interlace raw.pbm >interlaced.png && tiffcp -8 -c lzw turned.tif lzw.tif");
    const Reviewed loaded(sampleFile("worn-copy"));
    const std::vector<std::uint8_t> expected = cutOutFrom(loaded, "opaque.png");
    CHECK(std::ranges::count(expected, 0) > 1000 && std::ranges::count(expected, 255) > 1000);
    for (const char* scan :
         {"raw.pbm", "plain.pbm", "scan.pgm", "deep.pgm", "colour.ppm", "turned.tif", "big.tif",
          "big-endian.tif", "clear.png", "keyed.png", "interlaced.png", "lzw.tif"}) {
        CPPUNIT_ASSERT_MESSAGE(scan, cutOutFrom(loaded, scan) == expected);
    }
}

TEST(aPageOfATiffIsFoundByItsStoredName) {
    make("pbmmake -white 2480 3508 | pnmtotiff -g4 >a.tif && pbmmake -black 2480 3508 | pnmtotiff "
         "-g4 >b.tif && tiffcp a.tif b.tif book.tif");
    for (const auto& [name, light] : {std::pair{"book.tif[0]", 255}, {"book.tif[1]", 0}}) {
        const Reviewed loaded(EdFile({.scanName = name})
                                  .open()
                                  .line()
                                  .text("a ")
                                  .box(900, 900, 50, 30)
                                  .text("word", 0));
        CHECK_EQUAL(int{images::decodeBmp(cutOutOf(loaded)).at(0, 0)[1]}, light);
    }
}

TEST(aDamagedScanIsNamed) {
    make("pgmtopbm -threshold scan.pgm | pnmtopng | head -c 5000 >cut.png");
    CHECK_EQUAL(
        Loaded(writeFile("cut.ed", bytesOf(sampleFile("worn-copy")))).warnings(),
        "the scan cut.png is damaged, and was not used: byte 33: the file ends inside a chunk");
}

TEST(aFormThatCannotBeDecodedIsNamed) {
    const std::filesystem::path page = writeFile("lone.ed", bytesOf(sampleFile("letter")));
    std::ofstream(scratch() / "lone.djvu") << "AT&TFORM" << std::string(40, ' ');
    CHECK_EQUAL(Loaded(page).warnings(),
                "the scan lone.djvu cannot be decoded: it is a DjVu document");
    CHECK_EQUAL(Loaded(page, "pixels=ignore").warnings(), "");
}

} // namespace
} // namespace cuneiform::test
