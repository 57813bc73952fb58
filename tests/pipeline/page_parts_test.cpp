#include "support/pdf_file.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

/// Each row's cells that start in it, with a bar after each.
Strings rowTextsOf(const Table& table) {
    Strings rows;
    for (const Row& row : table.rows) {
        std::string& text = rows.emplace_back();
        for (const Cell& cell : row.cells) {
            forEachParagraph(cell.blocks,
                             [&](const Paragraph& each) { text += toUtf8(textOf(each)); });
            text += '|';
        }
    }
    return rows;
}

PdfPage& addLedger(PdfPage& page, double top, double left = 72) {
    for (int row = 0; row < 5; ++row) {
        const double baseline = top + 12 + 16 * row;
        page.text(std::array{"Oats", "Rye", "Wheat", "Barley", "Maize"}.at(row), left + 4, baseline)
            .text(std::to_string(120 + 17 * row), left + 110, baseline)
            .text(std::to_string(340 + 29 * row), left + 190, baseline)
            .fill(left, top + 16 * row, 230, 0.5);
    }
    return page.fill(left, top + 80, 230, 0.5);
}

TEST(aSentenceFlowsIntoAColumnThatStartsLower) {
    const Document document = laidOut(PdfPage().column(72, 100, 30).column(310, 240, 12, true));
    const Section& section = document.pages.at(0).sections.back();
    CHECK_EQUAL(section.columns.size(), 2U);
    CHECK_EQUAL(section.flows.size(), 1U);
    CHECK_EQUAL(paragraphTextsOf(document).size(), 1U);
    const std::vector<Frame> stops = blocksOf<Frame>(document);
    CHECK_EQUAL(stops.size(), 2U);
    CHECK_NEAR(stops.at(0).height.value.points(), 140, 3);
    CHECK_NEAR(stops.at(1).y.points(), 517, 4);
}

TEST(notesUnderColumnsFollowTheTextOfBoth) {
    PdfPage page;
    page.column(72, 100, 20)
        .column(310, 100, 20, true)
        .fill(72, 378, 60, 0.5)
        .fill(310, 392, 60, 0.5);
    for (int line = 0; line < 3; ++line) {
        const char* note = "and so says the parish book for that year, on its second leaf, where";
        page.text(note, 72, 392 + 10 * line, "Times", 8)
            .text(note, 310, 406 + 10 * line, "Times", 8);
    }
    const Strings texts = paragraphTextsOf(laidOut(page));
    CHECK(texts.at(0).ends_with("wagons and then went home."));
    CHECK(texts.at(1).starts_with("and so says"));
}

TEST(theSourceUnderATableIsNoFootnote) {
    PdfPage page;
    page.prose(100).prose(170).text("Table 1:", 72, 250).text("Sacks in a week", 122, 250);
    const Document document =
        laidOut(addLedger(page, 260).text("Source: the book at the door.", 72, 352, "Times", 8));
    CHECK_EQUAL(paragraphTextsOf(document).back(), "Source: the book at the door.");
    CHECK_EQUAL(std::ranges::count(paragraphRolesOf(document), Role::note), 0);
}

TEST(aRuledTableTakesNoTextFromBesideItsRules) {
    PdfPage page;
    page.prose(100);
    for (int row = 0; row < 5; ++row) {
        page.text(std::array{"Anne Brown", "Miller", "Tom Green", "Carter", "Northgate"}.at(row),
                  72, 212 + 16 * row);
    }
    CHECK_EQUAL(rowTextsOf(blocksOf<Table>(laidOut(addLedger(page, 200, 290))).at(0)).at(0),
                "Oats|120|340|");
}

TEST(aCaptionedTableOfProseNeedsNoRuleAtItsFoot) {
    PdfPage page;
    page.text("Table 4. Rules of the mill", 72, 90)
        .fill(72, 100, 460, 0.5)
        .text("Rule", 160, 114)
        .text("Finding", 400, 114)
        .fill(72, 120, 460, 0.5);
    const std::vector<Table> tables =
        blocksOf<Table>(laidOut(page.column(72, 136, 5, true).column(310, 136, 3, true)));
    CHECK_EQUAL(rowTextsOf(tables.at(0)).at(0), "Rule|Finding|");
}

TEST(aTypedNumberKeepsItsUnit) {
    PdfPage page;
    page.prose(100);
    for (int row = 0; row < 10; ++row) {
        page.text(std::to_string(40 + row) + " years", 72, 190 + 14 * row, "Mono")
            .text(std::to_string(2468 - 31 * row), 200, 190 + 14 * row, "Mono");
    }
    CHECK_EQUAL(rowTextsOf(blocksOf<Table>(scannedAndLaidOut(page)).at(0)).at(1), "41 years|2437|");
}

TEST(aMagazinesNameAndNumberAreItsFooter) {
    PdfPage page;
    page.column(72, 90, 48, true).text("24 THE MILLER", 72, 790, "Sans", 7);
    const Page result = laidOut(page).pages.at(0);
    CHECK_EQUAL(result.folio.value_or(Folio{}).number, 24);
    CHECK(result.furniture.footer.has_value());
}

TEST(aRunningLineAtThePapersEdgeDoesNotMoveTheText) {
    CHECK_EQUAL(
        laidOut(PdfPage().column(72, 90, 40, true).text("24", 290, 836)).pages.at(0).scan.top,
        0_tw);
}

TEST(aFormulaWithItsNumberCloseByIsAPicture) {
    const Page page = scannedAndLaidOut(PdfPage()
                                            .column(72, 100, 4, true)
                                            .text("x = v t", 72, 175, "Italic")
                                            .text("\\(7\\)", 122, 175)
                                            .column(72, 205, 4, true))
                          .pages.at(0);
    CHECK_EQUAL(page.pictures.size(), 1U);
    CHECK_NEAR(page.pictures.begin()->second.size.width.points(), 64, 4);
}

TEST(aHatchedChartIsOnePicture) {
    PdfPage page;
    page.prose(100).fill(120, 200, 0.8, 150).fill(120, 350, 300, 0.8);
    for (int bar = 0; bar < 4; ++bar) {
        page.fill(145 + 70 * bar, 260, 0.6, 90).fill(185 + 70 * bar, 260, 0.6, 90);
        for (int stroke = 0; stroke < 9; ++stroke) {
            page.fill(145 + 70 * bar, 260 + 10 * stroke, 40, 0.6);
        }
    }
    const Page result =
        laidOut(page.text("Oats", 150, 364, "Sans", 9).text("1", 110, 300).prose(430)).pages.at(0);
    CHECK_EQUAL(result.pictures.size(), 1U);
    CHECK(!result.pictures.begin()->second.isBackdrop);
}

} // namespace
} // namespace cuneiform::test
