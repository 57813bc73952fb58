#include "readers/scans/scans.hpp"
#include "readers/scans/text_layer.hpp"
#include "scan/drawing.hpp"
#include "support/pdf_file.hpp"
#include "support/texts.hpp"

#include <boost/algorithm/string/join.hpp>

// What a PDF with true text states is taken at its word, where an engine's reading would be
// doubted.

namespace cuneiform::test {
namespace {

using namespace model;

std::string wholeTextOf(const Document& document) {
    return boost::join(paragraphTextsOf(document), "|");
}

Document bookOf(const std::vector<PdfPage>& pages, const std::string& more = "") {
    std::vector<std::string> contents(pages.size());
    std::ranges::transform(pages, contents.begin(), &PdfPage::content);
    return preparedFrom(writeFile("book.pdf", pdfOf(contents, more))).document;
}

/// The runs in fixed pitch, without their blanks at the end.
std::vector<std::string> codeIn(const Document& document) {
    std::vector<std::string> runs;
    forEachParagraph(document, [&](const Paragraph& paragraph) {
        forEachRun(paragraph, [&](const Run& run) {
            if (run.format.font.pitch == FontPitch::fixed) {
                std::u16string text(run.glyphs.size(), u' ');
                std::ranges::transform(run.glyphs, text.begin(), &Glyph::character);
                runs.push_back(toUtf8(text.erase(text.find_last_not_of(u' ') + 1)));
            }
        });
    });
    return runs;
}

TEST(loneSignsAreNoSpecks) {
    const Document document = laidOut(PdfPage().prose(100).text("==", 72, 400).text("<", 400, 700));
    CHECK(document.pages[0].findings.leftOut.empty());
    CHECK_CONTAINS(wholeTextOf(document), "==");
    CHECK_CONTAINS(wholeTextOf(document), "<");
}

TEST(aNameInFixedPitchKeepsItsFontAmongProse) {
    PdfPage page;
    page.prose(100)
        .text("Then he would call", 72, 200)
        .text("grind", 160, 200, "Mono")
        .text("and wait by the door.", 196, 200);
    CHECK_EQUAL(codeIn(laidOut(page)), {"grind"});
}

TEST(aBoldLeadEndsWhereItDoesOnThePage) {
    PdfPage page;
    page.prose(100)
        .text("Weighing.", 72, 200, "Bold")
        .text("Each load went on the scales", 123, 200);
    const Paragraph paragraph = blocksOf<Paragraph>(laidOut(page)).at(1);
    CHECK(paragraph.lines.at(0).runs.front().format.bold);
    CHECK(!paragraph.lines.at(0).runs.back().format.bold);
}

TEST(aColumnThatOpensWithATableStartsAtABreak) {
    PdfPage page;
    page.column(72, 100, 4, true);
    for (int row = 0; row < 5; ++row) {
        page.text(std::array{"Oats", "Rye", "Wheat", "Barley", "Beans"}.at(row), 340,
                  100 + 14 * row)
            .text(show(900 - 70 * row), 420, 100 + 14 * row)
            .text(show(80 - 9 * row), 490, 100 + 14 * row);
    }
    const Section columns = laidOut(page.prose(200)).pages[0].sections.at(0);
    CHECK_EQUAL(columns.flows.size(), 2U);
    CHECK(columns.flows.at(1).at(0).as<Table>() != nullptr);
}

TEST(aProgramsLinesKeepTheirEndsAndTheirHyphens) {
    PdfPage page;
    page.prose(100)
        .text("open the sluice and wait for the wheel to turn at its full speed again", 72, 180,
              "Mono")
        .text("grind oats ------> flour", 72, 194, "Mono")
        .prose(230)
        .prose(300);
    const Document document = laidOut(page);
    std::vector<bool> ends;
    forEachParagraph(document, [&](const Paragraph& paragraph) {
        if (textOf(paragraph).starts_with(u"open the sluice")) {
            std::ranges::transform(paragraph.lines, std::back_inserter(ends), &Line::hardEnd);
        }
    });
    CHECK_EQUAL(ends, {true, false});
    CHECK_CONTAINS(wholeTextOf(document), "grind oats ------> flour");
}

TEST(smallTextWithNoLabelIsNoFootnote) {
    PdfPage page;
    page.prose(100)
        .text("Fetch all the sacks that match barley-*", 72, 170)
        .prose(200)
        .prose(270)
        .text("Printed by the miller for his friends", 72, 340, "Times", 8);
    CHECK_CONTAINS(wholeTextOf(laidOut(page)), "barley-*");
}

TEST(runningHeadsKeepTheirTypeAndATitlePageGetsNoNumber) {
    std::vector<PdfPage> pages(4);
    for (std::size_t at = 0; at < pages.size(); ++at) {
        pages[at].prose(90).prose(160).prose(230);
        if (at > 0) {
            pages[at].text("The Mill Book", 72, 50, "Bold").text(show(at + 1), 515, 50, "Bold");
        }
    }
    const Document document = bookOf(pages);
    CHECK(!document.pages[0].furniture.header);
    const RunningLine head = document.pages[2].furniture.header.value_or(RunningLine{});
    CHECK_EQUAL(toUtf8(head.parts.at(0).text), "The Mill Book");
    CHECK(head.parts.at(0).format.bold);
}

TEST(aSmallSlideKeepsItsPaperAndItsTitle) {
    std::vector<PdfPage> slides(3);
    for (PdfPage& slide : slides) {
        slide.text("Outline", 8, 20, "Bold", 15)
            .text("Barley and oats come in by the door", 8, 70)
            .text("Flour goes out by the cart", 8, 100)
            .text("Both are weighed by the miller", 8, 130);
    }
    const Document document = bookOf(slides, "/CropBox[0 570 363 842]");
    const Size paper = document.pages[1].sections.at(0).setup.paper;
    CHECK_EQUAL(
        std::vector({std::lround(paper.width.points()), std::lround(paper.height.points())}),
        {363, 272});
    CHECK(!document.pages[1].furniture.header);
}

TEST(theLigaturesOfTexsBitmapFontsAreSpeltOut) {
    std::string text;
    readers::parseOutput("<w>\x1Cnd a di\x1B"
                         "erence \x1C</w>",
                         [&](const markup::Node& root) { text = root.allText(); });
    CHECK_EQUAL(text, "find a difference \xEF\xBF\xBD");
}

TEST(aFormulasNumberIsNoLabelOfTheNextColumn) {
    PdfPage page;
    page.column(72, 100, 6)
        .text("a = b + c", 150, 184, "Times", 10.5)
        .text("\\(8\\)", 276, 184, "Times", 10.5)
        .column(72, 198, 6, true)
        .column(302, 100, 6)
        .text("sheaves stood in the yard until the day was done and", 302, 184, "Times", 10.5)
        .column(302, 198, 6, true);
    CHECK_CONTAINS(wholeTextOf(laidOut(page)), "mended wagons and sheaves stood");
}

TEST(aHeadingBesideAPictureOpensTheSecondColumn) {
    PdfPage page;
    page.fill(72, 90, 210, 150, "0.2 0.4 0.8")
        .column(72, 270, 12, true)
        .text("Of the Wheel", 300, 100, "Bold", 13)
        .column(300, 124, 22, true);
    const Document document = laidOut(page);
    CHECK_EQUAL(document.pages[0].sections.size(), 1U);
    CHECK_CONTAINS(wholeTextOf(document), "then went home.|Of the Wheel|the miller");
}

TEST(onlyAnOpaqueImageCanHideAnEnginesText) {
    const auto typeOver = [](const std::string& mask) {
        const std::string form = "/Subtype/Image/Width 1800/Height "
                                 "2500/ColorSpace/DeviceGray/BitsPerComponent 8/Length 0";
        const std::vector<std::uint8_t> file =
            pdfOf({"q 595 0 0 842 0 0 cm /Scan Do Q\n" + PdfPage().prose(100).content()});
        std::string text(file.begin(), file.end());
        // Poppler finds the objects again by itself.
        text.replace(text.find("/Font<<"), 0, "/XObject<</Scan 8 0 R>>");
        text.replace(text.find("xref\n"), std::string::npos,
                     "8 0 obj\n<<" + form + mask + ">>\nstream\n\nendstream\nendobj\n9 0 obj\n<<" +
                         form + ">>\nstream\n\nendstream\nendobj\ntrailer<</Root 1 0 R>>\n%%EOF\n");
        const auto path = writeFile("covered.pdf", {text.begin(), text.end()});
        return readers::readPdf("file://" + path.string()).pages.at(0).recognition.typeSource;
    };
    CHECK(typeOver("") != TypeSource::fonts);
    CHECK(typeOver("/SMask 9 0 R") == TypeSource::fonts);
}

TEST(theFrameOfALinkIsNotDrawnButOtherAnnotationsAre) {
    const std::string annotations = "/Annots[<</Subtype/Link/Rect[100 700 200 720]/Border[0 0 "
                                    "1]/C[0 1 0]/A<</S/URI/URI(https://example.org/)>>>>"
                                    "<</Subtype/Square/Rect[300 700 400 720]/IC[1 0 0]>>]";
    const auto path = writeFile(
        "links.pdf", pdfOf({PdfPage().fill(100, 300, 100, 10, "0 1 0").content()}, annotations));
    const images::Bitmap drawn = scan::typesetPage("file://" + path.string(), 1, 3368);
    const auto colourAt = [&](int x, int y) {
        return images::colourOf(drawn.at(4 * x, 4 * y)).rgb;
    };
    CHECK_EQUAL(std::vector({colourAt(150, 122), colourAt(350, 132), colourAt(150, 305)}),
                {0xFFFFFFU, 0xFF0000U, 0x00FF00U});
}

} // namespace
} // namespace cuneiform::test
