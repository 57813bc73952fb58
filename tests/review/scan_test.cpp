#include "support/reviewed.hpp"

#include <com/sun/star/awt/XBitmap.hpp>
#include <com/sun/star/util/XModifiable.hpp>
#include <com/sun/star/view/XPrintable.hpp>

namespace cuneiform::test {
namespace {

namespace fs = std::filesystem;

std::vector<std::uint8_t> scanOf(const std::string& sample) {
    return bytesOf(sampleFile(sample).replace_extension("png"));
}

bool findsScan(const fs::path& file) {
    const Reviewed loaded(file);
    return loaded.review->getCutOut(loaded.doubts().at(0)).is();
}

int imagesIn(const fs::path& pdf) {
    return std::stoi(outputOf("pdfimages -list '" + pdf.string() + "' | tail -n +3 | wc -l"));
}

/// Its stored name is C:\Scans\page.tif.
EdFile doubtfulPage() {
    return EdFile().open().line().text("a ").box(100, 100, 50, 30).text("word", 0);
}

TEST(theScanIsSoughtOnlyBesideTheFile) {
    const fs::path file = writeFile("named.ed", doubtfulPage().bytes());
    CHECK(!findsScan(file));
    fs::create_symlink(sampleFile("letter").replace_extension("png"), scratch() / "page.tif");
    CHECK(!findsScan(file));
    const std::string drawing =
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="900" height="900"><rect width="900" height="900"/></svg>)";
    writeFile("page.png", {drawing.begin(), drawing.end()});
    CHECK(!findsScan(file));
    writeFile("PAGE.JPG", scanOf("letter"));
    CHECK(findsScan(file));
    fs::rename(scratch() / "PAGE.JPG", scratch() / "Named.png");
    CHECK(findsScan(file));
}

TEST(aScanCanBePicked) {
    const Reviewed loaded(writeFile("lonely.ed", doubtfulPage().bytes()));
    CHECK(!loaded.review->useScan(1, cli::urlOf(sampleFile("letter"))));
    CHECK(loaded.review->useScan(1, cli::urlOf(sampleFile("letter").replace_extension("png"))));
    CHECK(loaded.review->getCutOut(loaded.doubts().at(0)).is());
}

/// Two grey pages of 4 by 4 pixels: a white one, then a black one.
std::vector<std::uint8_t> twoPageTiff() {
    Packed file = Packed().u8({'I', 'I', 42, 0}).i32({40, -1, -1, -1, -1, 0, 0, 0, 0});
    for (const int pixels : {8, 24}) {
        file.u16({7});
        for (const auto& [tag, value] : std::vector<std::pair<int, int>>{
                 {256, 4}, {257, 4}, {258, 8}, {262, 1}, {273, pixels}, {278, 4}, {279, 16}}) {
            file.u16({tag, 4}).i32({1, value});
        }
        file.i32({pixels == 8 ? file.size() + 4 : 0});
    }
    return file.bytes;
}

TEST(thePageOfATiffIsHonoured) {
    for (const int page : {1, 2}) {
        const Reviewed loaded(EdFile({.scanPage = page})
                                  .open()
                                  .line()
                                  .text("a ")
                                  .box(900, 900, 50, 30)
                                  .text("word", 0));
        CHECK(loaded.review->useScan(1, cli::urlOf(writeFile("two.tif", twoPageTiff()))));
        const auto bmp =
            query<css::awt::XBitmap>(loaded.review->getCutOut(loaded.doubts().at(0)))->getDIB();
        CHECK_EQUAL(int{bmp[54]} & 0xFF, page == 1 ? 255 : 0);
    }
}

/// The first column of pixels with pale blue in it, in a strip across the page at 72 dpi.
int firstBlueColumn(const fs::path& pdf, int y) {
    const std::string image =
        outputOf("pdftoppm -r 72 -y " + std::to_string(y) + " -H 40 -W 200 '" + pdf.string() + "'");
    const std::string pixels = image.substr(image.size() - std::size_t{200} * 40 * 3);
    int first = 200;
    for (std::size_t i = 0; i < pixels.size(); i += 3) {
        if (static_cast<std::uint8_t>(pixels[i + 2]) > static_cast<std::uint8_t>(pixels[i]) + 15) {
            first = std::min(first, static_cast<int>(i / 3 % 200));
        }
    }
    return first;
}

TEST(aProofHasTheScanUprightUnderItsText) {
    writeFile("skewed.png", scanOf("skewed"));
    const Loaded loaded(sampleFile("skewed"), "scan=behind");
    const fs::path pdf = loaded.saveAs("pdf");
    const double margin = loaded.style("PageStyles", "Standard").twips("LeftMargin") / 20.0;
    CHECK_NEAR(firstBlueColumn(pdf, 130), margin, 1.5);
    CHECK_NEAR(firstBlueColumn(pdf, 700), margin, 1.5);
    CHECK_CONTAINS(Loaded(sampleFile("letter"), "scan=behind").warnings(), "no scan of letter.ed");
}

double printedBytes(const Loaded& loaded) {
    const fs::path printed = scratch() / "printed";
    query<css::view::XPrintable>(loaded.document())
        ->print(Properties().set("FileName", cli::urlOf(printed)).set("Wait", true).sequence());
    return static_cast<double>(file_size(printed));
}

TEST(overlaysSwitchedOnInWriterStayOnTheScreen) {
    writeFile("worn-copy.png", scanOf("worn-copy"));
    const Reviewed loaded(sampleFile("worn-copy"));
    const Strings clean = loaded.printedPages();
    const double cleanBytes = printedBytes(loaded);
    loaded.review->setScanShown(true);
    loaded.review->setBlocksShown(true);
    CHECK_EQUAL(imagesIn(loaded.saveAs("pdf")), 0);
    CHECK_EQUAL(loaded.printedPages(), clean);
    CHECK(!Reviewed(loaded.saveAs("odt")).review->getScanShown());
    CHECK(file_size(loaded.saveAs("docx")) < 20000);
    CHECK_NEAR(printedBytes(loaded), cleanBytes, 200);
    CHECK(loaded.review->getScanShown() && loaded.review->getBlocksShown());
    CHECK(!query<css::util::XModifiable>(loaded.document())->isModified());
}

TEST(overlaysKeepTheirStateAmongManyFrames) {
    EdFile file = doubtfulPage();
    for (int i = 0; i < 40; ++i) {
        file.frame({.y = 20 * i}).paragraph("framed").endFrame();
    }
    const Reviewed loaded(file.paragraph("end"));
    CHECK(loaded.review->useScan(1, cli::urlOf(writeFile("picked.png", scanOf("worn-copy")))));
    const auto shown = [&] {
        return std::vector<int>{loaded.review->getScanShown(), loaded.review->getBlocksShown()};
    };
    CHECK_EQUAL(shown(), {0, 0});
    loaded.review->setBlocksShown(true);
    CHECK_EQUAL(shown(), {0, 1});
    loaded.review->setScanShown(true);
    CHECK_EQUAL(shown(), {1, 1});
    loaded.review->setBlocksShown(false);
    CHECK_EQUAL(shown(), {1, 0});
    loaded.review->setBlocksShown(true);
    loaded.review->setScanShown(false);
    CHECK_EQUAL(shown(), {0, 1});
}

bool printsYellow(const Loaded& loaded) {
    return outputOf("pdftoppm -r 60 '" + loaded.saveAs("pdf").string() + "'")
               .find("\xFF\xE6\x80") != std::string::npos;
}

bool docxIsYellow(const Loaded& loaded) {
    return outputOf("unzip -p '" + loaded.saveAs("docx").string() + "' 'word/*.xml'")
               .find("FFE680") != std::string::npos;
}

TEST(onlyTheOptionPutsTheHighlightIntoCopies) {
    const Reviewed loaded(sampleFile("worn-copy"));
    const double cleanBytes = printedBytes(loaded);
    loaded.review->setHighlighted(true);
    CHECK(!printsYellow(loaded) && !docxIsYellow(loaded));
    CHECK(!Reviewed(loaded.saveAs("odt")).review->getHighlighted());
    CHECK_NEAR(printedBytes(loaded), cleanBytes, 10);
    CHECK(loaded.review->getHighlighted());

    const Reviewed shown(sampleFile("worn-copy"), "doubts=show");
    shown.review->setHighlighted(true);
    CHECK(printsYellow(shown) && docxIsYellow(shown));
    CHECK(printedBytes(shown) > cleanBytes + 50);
}

} // namespace
} // namespace cuneiform::test
