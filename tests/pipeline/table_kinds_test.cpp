#include "support/pdf_file.hpp"
#include "support/texts.hpp"

#include <boost/algorithm/string/join.hpp>

namespace cuneiform::test {
namespace {

using namespace model;

/// Lines of a table, 14 points apart, whose first is bold. An empty entry is not printed.
PdfPage& print(PdfPage& page, const std::vector<Strings>& lines, const std::vector<double>& places,
               double baseline) {
    for (const Strings& line : lines) {
        for (std::size_t at = 0; at < line.size(); ++at) {
            page.text(line[at], places.at(at), baseline, &line == lines.data() ? "Bold" : "Times");
        }
        baseline += 14;
    }
    return page;
}

/// Each row with bars between its cells.
Strings rowsOf(const Table& table) {
    Strings rows;
    for (const Row& row : table.rows) {
        Strings cells;
        for (const Cell& cell : row.cells) {
            cells.push_back(
                cell.blocks.empty() ? "" : toUtf8(textOf(*cell.blocks.front().as<Paragraph>())));
        }
        rows.push_back(boost::join(cells, "|"));
    }
    return rows;
}

Strings rowsOfOnlyTable(const PdfPage& page) {
    const std::vector<Table> tables = blocksOf<Table>(laidOut(page));
    CHECK_EQUAL(tables.size(), 1U);
    return rowsOf(tables.at(0));
}

const std::vector<Strings> trades{
    {"Trade", "Tool"}, {"Miller", "Stone"}, {"Carter", "Wagon"}, {"Baker", "Oven"}};

TEST(twoColumnsOfWordsAreATableUnderHeadings) {
    PdfPage page;
    print(page.prose(100), trades, {72, 200}, 190).prose(280);
    CHECK_EQUAL(rowsOfOnlyTable(page),
                {"Trade|Tool", "Miller|Stone", "Carter|Wagon", "Baker|Oven"});
}

TEST(twoListsUnderHeadingsAreNoTable) {
    PdfPage page;
    print(page.prose(100),
          {{"For", "Against"},
           {"\\225 Cheap", "\\225 Slow"},
           {"\\225 Quiet", "\\225 Cold"},
           {"\\225 Clean", "\\225 Damp"}},
          {72, 300}, 190)
        .prose(280);
    CHECK_EQUAL(blocksOf<Table>(laidOut(page)).size(), 0U);
}

TEST(oneRowOfValuesUnderBoldHeadingsIsATable) {
    PdfPage page;
    print(page.prose(100), {{"Mill", "Oats", "Barley"}, {"Upper", "120", "45"}}, {72, 150, 220},
          190)
        .prose(250);
    CHECK_EQUAL(rowsOfOnlyTable(page), {"Mill|Oats|Barley", "Upper|120|45"});
}

TEST(aTableThatIsRuledOnlyUnderItsHeadingsHasARowForEachEntry) {
    PdfPage page;
    print(page.prose(100), trades, {78, 206}, 190)
        .fill(72, 178, 250, 0.5)
        .fill(72, 194, 250, 0.5)
        .fill(72, 237, 250, 0.5)
        .fill(200, 178, 0.5, 59)
        .prose(280);
    CHECK_EQUAL(rowsOfOnlyTable(page),
                {"Trade|Tool", "Miller|Stone", "Carter|Wagon", "Baker|Oven"});
}

TEST(listsInTheCellsOfABoxedTableStayInOneRow) {
    PdfPage page;
    print(page.prose(100),
          {{"Bring", "Leave"}, {"Sacks", "Dogs"}, {"Twine", "Pipes"}, {"Scales"}, {"Brooms"}},
          {78, 206}, 190)
        .prose(290);
    for (const double y : {178, 194, 251}) {
        page.fill(72, y, 250, 0.5);
    }
    for (const double x : {72, 200, 322}) {
        page.fill(x, 178, 0.5, 73);
    }
    CHECK_EQUAL(rowsOfOnlyTable(page).size(), 2U);
}

TEST(aCaptionMakesATableOfOneRuledColumn) {
    PdfPage page;
    print(page.prose(100).text("Table 1. What is ground", 72, 170),
          {{"Grain"}, {"Oats"}, {"Rye"}, {"Barley"}}, {78}, 190)
        .fill(72, 178, 120, 0.5)
        .fill(72, 194, 120, 0.5)
        .fill(72, 237, 120, 0.5)
        .prose(280);
    const Strings rows = rowsOfOnlyTable(page);
    CHECK_EQUAL(rows.size(), 2U);
    CHECK_EQUAL(rows.at(0), "Grain");
}

TEST(cellsOfProseStayInACaptionedTableBetweenRules) {
    PdfPage page;
    page.prose(100)
        .text("Table 1. The mills", 72, 170)
        .text("Mill", 78, 190)
        .text("Built", 160, 190)
        .text("Story", 290, 190);
    for (int row = 0; row < 3; ++row) {
        page.text(std::array{"Upper", "Lower", "Tidal"}.at(row), 78, 208 + 56 * row)
            .text("Long ago", 160, 208 + 56 * row)
            .column(290, 208 + 56 * row, 3, true);
    }
    page.fill(72, 178, 450, 0.5).fill(72, 195, 450, 0.5).fill(72, 370, 450, 0.5).prose(410);
    const Strings rows = rowsOfOnlyTable(page);
    CHECK_EQUAL(rows.size(), 4U);
    CHECK(rows.at(2).starts_with("Lower|Long ago|the miller carried"));
}

TEST(labelsWrapAboveTheirValues) {
    PdfPage page;
    print(page.prose(100),
          {{"Cost", "Spring", "Autumn"},
           {"Wages of the two men", "120", "145"},
           {"Repairs to the wheel and to"},
           {"the upper sluice", "45", "30"},
           {"Rent", "60", "62"},
           {"Dressing of both pairs of"},
           {"stones", "12", "18"}},
          {72, 230, 300}, 190)
        .prose(320);
    CHECK_EQUAL(rowsOfOnlyTable(page), {"Cost|Spring|Autumn", "Wages of the two men|120|145",
                                        "Repairs to the wheel and to the upper sluice|45|30",
                                        "Rent|60|62", "Dressing of both pairs of stones|12|18"});
}

TEST(lossesInBracketsAreNoNumbersOfFormulas) {
    PdfPage page;
    print(page.prose(100),
          {{"Mill", "Loss", "Sacks"},
           {"Upper", "\\(5.8\\)", "14"},
           {"Lower", "\\(32.6\\)", "16"},
           {"Tidal", "\\(45.2\\)", "32"}},
          {78, 306, 376}, 190)
        .prose(280);
    for (int row = 0; row < 5; ++row) {
        page.fill(72, 179 + 14 * row, 360, 0.5);
    }
    for (const double x : {72, 300, 370, 432}) {
        page.fill(x, 179, 0.5, 56);
    }
    CHECK_EQUAL(rowsOfOnlyTable(page).at(2), "Lower|(32.6)|16");
}

TEST(aRowThatStatesALimitIsNoFormula) {
    PdfPage page;
    print(page.prose(100),
          {{"Group", "Count", "Share"},
           {"Young men", "80", "\\(30\\)"},
           {"Age = 65", "120", "\\(45\\)"},
           {"Others", "67", "\\(25\\)"}},
          {72, 200, 300}, 190)
        .prose(280);
    CHECK_EQUAL(rowsOfOnlyTable(page).at(2), "Age = 65|120|(45)");
}

TEST(numberedFormulasAreNoTable) {
    PdfPage page;
    page.prose(100);
    for (int row = 0; row < 4; ++row) {
        page.text("flour = grain less the millers share", 78, 190 + 18 * row)
            .text("\\(" + show(row + 1) + "\\)", 500, 190 + 18 * row);
    }
    CHECK_EQUAL(blocksOf<Table>(laidOut(page.prose(290))).size(), 0U);
}

TEST(aChartDoesNotTakeTheTableAboveIt) {
    PdfPage page;
    print(page.prose(100),
          {{"Year", "Oats", "Rye"},
           {"1987", "6.83", "74.8"},
           {"1988", "1.83", "3.0"},
           {"1989", "7.46", "67.6"}},
          {120, 250, 380}, 190)
        .fill(120, 250, 0.8, 150)
        .fill(120, 400, 300, 0.8);
    for (int bar = 0; bar < 4; ++bar) {
        page.fill(145 + 70 * bar, 250 + 30 * bar, 30, 150 - 30 * bar, "0 0.4 0.8")
            .text(show(1987 + bar), 147 + 70 * bar, 414, "Sans", 9);
    }
    CHECK_EQUAL(rowsOfOnlyTable(page.prose(460)).size(), 4U);
}

TEST(aTableStaysOnItsSideOfTheGutterBesideShortParagraphs) {
    PdfPage page;
    for (int paragraph = 0; paragraph < 4; ++paragraph) {
        page.column(72, 100 + 56 * paragraph, 2, true);
    }
    page.column(308, 100, 2, true).column(308, 268, 2, true);
    print(page,
          {{"Year", "Oats", "Rye"},
           {"1987", "6.83", "74.8"},
           {"1988", "1.83", "3.0"},
           {"1989", "7.46", "67.6"}},
          {340, 400, 480}, 170);
    CHECK_EQUAL(rowsOfOnlyTable(page),
                {"Year|Oats|Rye", "1987|6.83|74.8", "1988|1.83|3.0", "1989|7.46|67.6"});
}

TEST(aLabelSpansTheRowsWhoseRulesStopShortOfIt) {
    PdfPage page;
    print(page.prose(100),
          {{"Mill", "Grain", "Sacks"},
           {"Upper", "Oats", "12"},
           {"", "Rye", "7"},
           {"Lower", "Oats", "30"},
           {"", "Wheat", "41"},
           {"", "Rye", "5"}},
          {78, 146, 300}, 190)
        .prose(310);
    for (int edge = 0; edge < 7; ++edge) {
        const double left = edge == 2 || edge == 4 || edge == 5 ? 140 : 72;
        page.fill(left, 179.5 + 14 * edge, 350 - left, 0.5);
    }
    const std::vector<Row> rows = blocksOf<Table>(laidOut(page)).at(0).rows;
    std::vector<bool> carriedOn(rows.size());
    std::transform(rows.begin(), rows.end(), carriedOn.begin(), [](const Row& row) {
        return row.cells.at(0).verticalMerge == Cell::Merge::continues;
    });
    CHECK_EQUAL(carriedOn, {false, false, true, false, true, true});
}

TEST(shadedCellsOfOneNumberAreNoBarsOfAChart) {
    PdfPage page;
    page.prose(100).fill(72, 176, 300, 108, "0.3 0.5 0.75");
    for (int row = 0; row < 4; ++row) {
        page.fill(373, 176 + 27 * row, 70, 26, row % 2 == 0 ? "0.65 0.75 0.87" : "0.83 0.87 0.93")
            .text(trades[row][0], 78, 190 + 27 * row, "Bold", 11, "1 1 1")
            .text(show(190 - 35 * row), 378, 190 + 27 * row);
    }
    CHECK_EQUAL(rowsOfOnlyTable(page.prose(320)).at(1), "Miller|155");
}

TEST(aCaptionWithoutItsTableLowersTheConfidence) {
    const auto confidenceWith = [](const std::string& caption) {
        return laidOut(PdfPage().prose(100).text(caption, 72, 180).prose(300))
            .pages[0]
            .findings.confidence;
    };
    CHECK(confidenceWith("Figure 2. Sacks in a week") > 0.9);
    CHECK(confidenceWith("Table 2. Sacks in a week") <= 0.5);
}

} // namespace
} // namespace cuneiform::test
