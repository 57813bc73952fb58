#include "support/pdf_file.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

std::vector<Picture> picturesIn(const Document& document, bool backdrops = false) {
    std::vector<Picture> pictures;
    for (const auto& [number, picture] : document.pages.at(0).pictures) {
        pictures.insert(pictures.end(), picture.isBackdrop == backdrops ? 1 : 0, picture);
    }
    return pictures;
}

Strings cellsOfRow(const Row& row) {
    Strings texts;
    for (const Cell& cell : row.cells) {
        texts.push_back(toUtf8(textOf(*cell.blocks.at(0).as<Paragraph>())));
    }
    return texts;
}

TEST(aChartIsOnePictureThatItsLabelsDescribe) {
    PdfPage page;
    page.prose(100).fill(120, 200, 0.8, 150).fill(120, 350, 300, 0.8);
    for (int bar = 0; bar < 4; ++bar) {
        page.fill(145 + 70 * bar, 310 - 30 * bar, 30, 40 + 30 * bar,
                  bar == 0 ? "0.85 0.9 1" : "0 0.4 0.8");
        page.text(std::array{"Oats", "Rye", "Wheat", "Barley"}.at(bar), 147 + 70 * bar, 364, "Sans",
                  9);
        page.text(std::to_string(30 * bar + 10), 100, 340 - 42 * bar, "Sans", 9);
    }
    const Document document = laidOut(page.text("Figure 1. Sacks in a week", 120, 390).prose(430));
    const std::vector<Picture> pictures = picturesIn(document);
    CHECK_EQUAL(pictures.size(), 1U);
    CHECK_EQUAL(pictures[0].description, u"100 70 40 10 Oats Rye Wheat Barley");
    CHECK_NEAR(pictures[0].size.width.points(), 322, 5);
    CHECK_EQUAL(paragraphTextsOf(document).at(2), "Figure 1. Sacks in a week");
    CHECK_EQUAL(paragraphRolesOf(document).at(2), Role::caption);
    CHECK_EQUAL(document.pages[0].findings.leftOut.size(), 0U);
}

TEST(loneLettersInCellsAreReadOnASecondTry) {
    PdfPage page;
    page.prose(100);
    for (int row = 0; row < 6; ++row) {
        const double top = 180 + 44 * row;
        page.text(
            std::array{"Harbour", "Northgate", "Eastwick", "Sandford", "Millbrook", "Westhaven"}.at(
                row),
            78, top + 14);
        page.text(row == 0 ? "Open" : "N", 178, top + 14)
            .text(row == 0 ? "Lit" : "Y", 248, top + 14);
        page.text("Boats may lie here over the winter if", 318, top + 14)
            .text("the master has been told in good time.", 318, top + 28);
        page.fill(72, top, 450, 0.5);
    }
    for (const double x : {72, 172, 242, 312, 522}) {
        page.fill(x, 180, 0.5, 264);
    }
    const Table table = blocksOf<Table>(scannedAndLaidOut(page.fill(72, 444, 450, 0.5))).at(0);
    CHECK_EQUAL(table.rows.size(), 6U);
    for (const Row& row : std::span(table.rows).subspan(1)) {
        CHECK_EQUAL(cellsOfRow(row).at(1) + cellsOfRow(row).at(2), "NY");
    }
}

TEST(boldHeadingsAsCloseAsWordsGoToTheirColumns) {
    PdfPage page;
    page.prose(100).text("Harbour master Arrivals Departures Total tonnage", 72, 190, "Bold");
    for (int row = 1; row < 5; ++row) {
        const double baseline = 190 + 14 * row;
        page.text(std::array{"Brown", "Green", "White", "Black"}.at(row - 1), 72, baseline);
        page.text(show(90 - 17 * row), 150, baseline)
            .text(show(88 - 13 * row), 192, baseline)
            .text(show(950 - 110 * row), 248, baseline);
    }
    CHECK_EQUAL(cellsOfRow(blocksOf<Table>(laidOut(page.prose(300))).at(0).rows.at(0)),
                {"Harbour master", "Arrivals", "Departures", "Total tonnage"});
}

TEST(leaderDotsThatTheEngineReadsAsLettersAreALeader) {
    const Strings titles{"Measuring the grain", "Dressing the stones", "Mending the wheel",
                         "Keeping the books", "Paying the carter"};
    PdfPage page;
    for (std::size_t row = 0; row < titles.size(); ++row) {
        const double baseline = 120 + 24.0 * static_cast<double>(row);
        page.text(titles[row], 72, baseline, "Sans", 12)
            .text(std::string(92, '.'), 190, baseline, "Sans", 12)
            .text(show(11 + 14 * row), 503, baseline, "Sans", 12);
    }
    const Document document = scannedAndLaidOut(page);
    CHECK_EQUAL(std::ranges::count(paragraphTextsOf(document), "Measuring the grain\t11"), 1);
    CHECK(std::ranges::any_of(document.pages[0].findings.leftOut, [](const auto& piece) {
        return piece.text.find(u"eeee") != std::u16string::npos;
    }));
}

TEST(aDisplayedFormulaIsOnePictureInTheText) {
    PdfPage page;
    page.prose(100)
        .text("p =", 250, 185, "Italic")
        .text("a + b", 275, 178, "Italic")
        .fill(272, 181, 32, 0.5)
        .text("2 c", 280, 193, "Italic");
    const Document document = laidOut(page.text("\\(1\\)", 515, 185).prose(230));
    CHECK_EQUAL(picturesIn(document).size(), 1U);
    CHECK_EQUAL(picturesIn(document)[0].description, u"p = a + b (1) 2 c");
    CHECK_EQUAL(blocksOf<Paragraph>(document).size(), 3U);
    CHECK_EQUAL(blocksOf<Frame>(document).size(), 0U);
}

TEST(lightTextOnABandIsTextOnShading) {
    PdfPage page;
    page.prose(100)
        .fill(70, 170, 465, 22, "0 0.2 0.4")
        .text("Opening hours", 76, 185, "Bold", 12, "1 1 1")
        .prose(215);
    const Document document = laidOut(page);
    const Paragraph band = blocksOf<Paragraph>(document).at(1);
    CHECK_EQUAL(textOf(band), u"Opening hours");
    CHECK_EQUAL(band.format.shading.colour.value_or(white).rgb, 0x003366U);
    CHECK_EQUAL(band.lines[0].runs[0].format.colour.value_or(Colour{}).rgb, 0xFFFFFFU);
    CHECK_EQUAL(document.pages[0].pictures.size(), 0U);
}

TEST(aTintBehindSeveralLinesIsAShadedFrame) {
    PdfPage page;
    const Document document =
        laidOut(page.prose(100).fill(64, 175, 480, 76, "1 0.9 0.8").prose(195).prose(290));
    CHECK_EQUAL(blocksOf<Frame>(document).size(), 1U);
    CHECK(distanceBetween(blocksOf<Frame>(document)[0].shading.colour.value_or(white),
                          Colour{0xFFE5CC}) < 2);
    CHECK_EQUAL(paragraphTextsOf(document).size(), 3U);
}

TEST(anOrnamentAndARuleInTheMarginStayBehindTheText) {
    const Document document = laidOut(
        PdfPage().prose(100).fill(30, 60, 1.5, 700, "1 0 0").fill(560, 30, 9, 9, "0 0.5 0"));
    const std::vector<Picture> backdrops = picturesIn(document, true);
    CHECK_EQUAL(backdrops.size(), 2U);
    CHECK_NEAR(backdrops[0].size.width.points(), 9, 1);
    CHECK_NEAR(backdrops[1].size.height.points(), 700, 2);
    CHECK_EQUAL(
        picturesIn(laidOut(PdfPage().prose(100).fill(30, 60, 1.5, 700), "layout=plain"), true)
            .size(),
        0U);
}

TEST(aRuledTableKeepsItsProseItsEmptyCellsAndItsMarks) {
    PdfPage page;
    page.prose(100).fill(72, 180, 450, 22, "0.8 0.9 1");
    for (const double y : {180, 202, 240, 278}) {
        page.fill(72, y, 450, 0.6);
    }
    for (const double x : {72, 170, 440, 522}) {
        page.fill(x, 180, 0.6, 98);
    }
    page.text("Task", 78, 195, "Bold")
        .text("What is done", 176, 195, "Bold")
        .text("Ready", 446, 195, "Bold");
    page.text("Dressing", 78, 217)
        .text("The stones are lifted and cut again, which takes three", 176, 217)
        .text("days of work.", 176, 231);
    page.text("Weighing", 78, 255)
        .text("Each load is put on the scales at the door before it is", 176, 255)
        .text("written in the book.", 176, 269);
    page.fill(470, 212, 8, 1.5).fill(473.2, 209, 1.5, 8); // a cross that is drawn, and no letter
    const Table table = blocksOf<Table>(laidOut(page)).at(0);
    CHECK_EQUAL(table.rows.size(), 3U);
    CHECK_EQUAL(cellsOfRow(table.rows[2]),
                {"Weighing",
                 "Each load is put on the scales at the door before it is written in the book.",
                 ""});
    CHECK(solePicture(*table.rows[1].cells.at(2).blocks.at(0).as<Paragraph>()).has_value());
    CHECK(distanceBetween(table.rows[0].cells[1].shading.colour.value_or(white), Colour{0xCCE5FF}) <
          2);
    CHECK(!table.rows[1].cells[1].shading.colour);
}

TEST(levelRulesAloneShowASmallTable) {
    PdfPage page;
    page.prose(100)
        .fill(72, 180, 200, 0.8)
        .fill(72, 198, 200, 0.5)
        .fill(72, 236, 200, 0.8)
        .prose(270);
    page.text("Stone", 76, 193, "Bold").text("Quarry", 170, 193, "Bold");
    const Table table = blocksOf<Table>(laidOut(page.text("Upper", 76, 212)
                                                    .text("North hill", 170, 212)
                                                    .text("Lower", 76, 228)
                                                    .text("Coast", 170, 228)))
                            .at(0);
    CHECK_EQUAL(table.rows.size(), 3U);
    CHECK_EQUAL(cellsOfRow(table.rows[1]), {"Upper", "North hill"});
}

TEST(aListingKeepsItsLinesAndIndents) {
    PdfPage page;
    page.prose(100)
        .text("def weigh\\(loads\\):", 90, 180, "Mono", 10)
        .text("for load in loads:", 114, 193, "Mono", 10);
    page.text("total = total + load", 138, 206, "Mono", 10)
        .text("count = count + 1", 138, 219, "Mono", 10)
        .text("return total", 114, 232, "Mono", 10);
    const Document document = laidOut(page.prose(265));
    const Strings texts = paragraphTextsOf(document);
    CHECK_EQUAL(Strings(texts.begin() + 1, texts.end() - 1),
                {"def weigh(loads):", "for load in loads:",
                 "total = total + load\ncount = count + 1", "return total"});
    CHECK_NEAR(blocksOf<Paragraph>(document).at(3).format.leftIndent.points(), 66, 3);
}

TEST(aNumberedHeadingMayHaveATabAndACaptionIsNone) {
    PdfPage page;
    page.prose(100)
        .text("7", 72, 180, "Bold")
        .text("Kinds of Wheel", 110, 180, "Bold")
        .prose(205)
        .text("Table 2. Wheels of the valley", 72, 285, "Bold")
        .prose(310);
    CHECK_EQUAL(paragraphRolesOf(laidOut(page)),
                {Role::body, Role::heading, Role::body, Role::caption, Role::body});
}

} // namespace
} // namespace cuneiform::test
