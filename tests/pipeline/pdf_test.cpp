#include "images/netpbm.hpp"
#include "layout/finishing/styles.hpp"
#include "programs/pdf_mending.hpp"
#include "scan/drawing.hpp"
#include "support/pdf_file.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

CharFormat formatOfWord(const Document& document, const std::u16string& word) {
    std::optional<CharFormat> found;
    forEachParagraph(document, [&](const Paragraph& paragraph) {
        for (const Portion& portion : portionsOf(paragraph)) {
            found =
                !found && portion.text.find(word) != std::u16string::npos ? *portion.format : found;
        }
    });
    CPPUNIT_ASSERT_MESSAGE(toUtf8(word), found.has_value());
    return found.value_or(CharFormat{});
}

PdfPage pageOfManyTypes() {
    PdfPage page;
    page.text("Report on the Valley", 72, 90, "Sans", 20, "0 0 0.8").prose(130);
    page.text("Grinding and weighing", 72, 210, "Bold").prose(232);
    page.text("Nobody should lift these millstones without the help of several strong people.", 72,
              310, "Italic");
    return page;
}

void checkManyTypes(const Document& document) {
    CHECK_EQUAL(paragraphRolesOf(document),
                {Role::heading, Role::body, Role::heading, Role::body, Role::body});
    const CharFormat title = formatOfWord(document, u"Valley");
    CHECK_EQUAL(typefaceOf(title.font), Typeface::sans);
    CHECK(distanceBetween(title.colour.value_or(Colour{}), Colour{0x0000CC}) < 20);
    CHECK_NEAR(title.size.points(), 20, 1);
    CHECK(formatOfWord(document, u"Grinding").bold);
    CHECK(formatOfWord(document, u"millstones").italic);
    const CharFormat body = formatOfWord(document, u"barley");
    CHECK(!body.bold && !body.italic && !body.colour);
    CHECK_EQUAL(typefaceOf(body.font), Typeface::serif);
    CHECK_NEAR(body.size.points(), 11, 0.5);
}

std::string refusalOf(const std::filesystem::path& path, const std::string& options = "") {
    try {
        preparedFrom(path, options);
    } catch (const pipeline::NothingRead& error) {
        return error.what();
    }
    return {};
}

TEST(aPdfGivesItsWordsInTheirOwnType) {
    const Document document = laidOut(pageOfManyTypes());
    checkManyTypes(document);
    CHECK_CONTAINS(paragraphTextsOf(document).at(1), "their wagons, and in spring the weather");
    CHECK_EQUAL(document.pages[0].scan.reading, "");
}

TEST(theSameTypeIsReadFromAScan) {
    checkManyTypes(scannedAndLaidOut(pageOfManyTypes()));
}

TEST(doubledTextIsGivenOnce) {
    PdfPage page;
    page.text("Shadow under a title", 72, 90, "Bold", 18)
        .text("Shadow under a title", 72.6, 90.6, "Bold", 18)
        .prose(130);
    CHECK_EQUAL(paragraphTextsOf(laidOut(page)).at(0), "Shadow under a title");
}

TEST(aTurnedOrCroppedPageIsSetAsItReads) {
    const std::string content = PdfPage().prose(130).content();
    for (const char* entry : {"/Rotate 90", "/Rotate 180", "/CropBox[40 300 580 800]"}) {
        const Document document =
            preparedFrom(writeFile("turned.pdf", pdfOf({content}, entry))).document;
        CHECK_EQUAL(paragraphTextsOf(document), paragraphTextsOf(laidOut(PdfPage().prose(130))));
        CHECK_EQUAL(document.warnings, {});
    }
}

TEST(anAbsurdPageIsDrawnSmaller) {
    const Scan scan = preparedFrom(writeFile("huge.pdf", pdfOf({PdfPage().prose(130).content()},
                                                               "/MediaBox[0 0 90000 9000]")),
                                   "recognise=none")
                          .document.pages.at(0)
                          .scan;
    CHECK_EQUAL(scan.width, 14000);
}

TEST(aPasswordIsNamedAsTheCauseAndThenOpensTheFile) {
    const std::string open = writeFile("open.pdf", pdfOf({PdfPage().prose(130).content()}));
    const std::string locked = scratch() / "locked.pdf";
    outputOf("qpdf --encrypt mill mill 256 -- '" + open + "' '" + locked + "'");
    CHECK_CONTAINS(refusalOf(locked), "the PDF needs a password");
    Strings answers{"mill", "wrong"};
    pipeline::Binder binder({}, {.askPassword = [&](const std::string& /*url*/, bool /*again*/) {
                                const std::string answer = answers.back();
                                answers.pop_back();
                                return std::optional(answer);
                            }});
    binder.add("file://" + locked, [&] { return pipeline::bytesAt("file://" + locked); });
    CHECK_CONTAINS(paragraphTextsOf(binder.bind({}).document).at(0), "The miller carried");
    CHECK_EQUAL(answers, {});
}

TEST(aCutPdfKeepsThePagesThatItHas) {
    const std::string content = PdfPage().prose(130).content();
    std::vector<std::uint8_t> file = pdfOf({content, content, content});
    file.resize(std::string(file.begin(), file.end()).find("7 0 obj") + 30);
    const Document document = preparedFrom(writeFile("cut.pdf", file)).document;
    CHECK_EQUAL(document.pages.size(), 2U);
    CHECK_CONTAINS(paragraphTextsOf(document).at(0), "The miller carried");
    CHECK_CONTAINS(document.warnings.at(0), "the file is cut short; 2 of its pages were found");
}

TEST(anAddressThatIsBrokenOverLinesIsOneLink) {
    PdfPage page;
    page.prose(130).text("The whole catalogue of the stones that were dressed in the valley can be "
                         "read at https://example.org/mills/",
                         72, 220);
    const Document document = laidOut(page.text("stones.html, and it costs nothing.", 72, 234));
    CHECK_CONTAINS(paragraphTextsOf(document).at(1),
                   "at https://example.org/mills/stones.html, and");
    CHECK_EQUAL(formatOfWord(document, u"stones.html").link,
                "https://example.org/mills/stones.html");
    CHECK_EQUAL(formatOfWord(document, u"nothing").link, "");
}

TEST(aScanInAPdfIsDrawnPixelForPixel) {
    const std::string stem = (scratch() / "noise").string();
    outputOf("pgmnoise -randomseed 1 333 517 | pamthreshold -simple | pamtopnm | tee " + stem +
             ".pbm | pnmtotiff -g4 -xresolution 300 -yresolution 300 >" + stem +
             ".tif; tiff2pdf -o " + stem + ".pdf " + stem + ".tif");
    const images::Bitmap drawn = scan::drawnPage("file://" + stem + ".pdf", true, 1, 517);
    CHECK_EQUAL(std::vector({drawn.width(), drawn.height(), drawn.depth()}), {333, 517, 1});
    const images::Bitmap scanned = images::decodeNetpbm(bytesOf(stem + ".pbm"));
    for (int y = 0; y < scanned.height(); ++y) {
        CHECK(std::ranges::equal(drawn.row(y), scanned.row(y)));
    }
}

TEST(aFileThatIsWrittenAnewIsDrawnAnew) {
    const auto lightAtMiddle = [](const PdfPage& page) {
        const std::string url =
            "file://" + writeFile("twice.pdf", pdfOf({page.content()})).string();
        return images::lightOf(scan::drawnPage(url, true, 1, 100).at(35, 50));
    };
    CHECK_EQUAL(lightAtMiddle(PdfPage().fill(0, 0, 595, 842)), 0);
    CHECK_EQUAL(lightAtMiddle(PdfPage().fill(0, 0, 9, 9)), 255);
}

TEST(aPageWithNoNumberAtTheVeryStartCannotBeMended) {
    const std::string text = " 0 obj<</Type/Page>>endobj 7";
    std::vector<std::uint8_t> file(text.begin(), text.end());
    CHECK(!programs::mendCutPdf(file));
}

} // namespace
} // namespace cuneiform::test
