#include "model/walk.hpp"
#include "support/canvas.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

/// Two paragraphs, with the page free between 4000 and 9000.
Press proseRoundAGap() {
    Press press;
    press.paragraph(prose(60, 1), {.justifyTo = 10400});
    press.paragraph(prose(60, 2), {.baseline = 9500, .justifyTo = 10400});
    return press;
}

void setRows(Press& press, const std::vector<Strings>& rows) {
    double baseline = 5000;
    for (const Strings& row : rows) {
        double right = 3000;
        for (const std::string& cell : row) {
            const double x = right == 3000 ? 1440 : right - Press::widthOf(cell, {});
            press.line(cell, {.x = x, .baseline = baseline});
            right += 2000;
        }
        baseline += 400;
    }
}

TEST(aRuleBecomesABorder) {
    const auto paragraphs =
        paragraphsOf(Canvas().fill({1440, 10400}, {6000, 6030}).layOut(proseRoundAGap()));
    CHECK_EQUAL(paragraphs.size(), 3U);
    CHECK_NEAR(paragraphs[1].format.borders.bottom.width.real(), 30, 8);
}

TEST(aRuleBetweenColumnsBecomesTheirSeparator) {
    Press press;
    press.paragraph(prose(120, 1), {.justifyTo = 5700});
    press.paragraph(prose(120, 2), {.x = 6200, .justifyTo = 10460});
    const auto isRuled = [&](const Canvas& scan) {
        return scan.layOut(press).pages[0].sections.at(0).lineBetweenColumns;
    };
    CHECK(isRuled(Canvas().fill({5940, 5955}, {1800, 6500})));
    CHECK(!isRuled(Canvas()));
}

TEST(boxedTextIsAFrameWithABorder) {
    Press press = proseRoundAGap();
    press.paragraph(prose(20, 3), {.x = 3300, .baseline = 5500, .justifyTo = 8500}, 0);
    const std::vector<Frame> frames =
        blocksOf<Frame>(Canvas().outline({3000, 8800}, {5000, 6800}).layOut(press));
    CHECK_EQUAL(frames.size(), 1U);
    CHECK_NEAR(frames[0].width.real(), 5800, 40);
    CHECK_NEAR(frames[0].borders.left.width.real(), 15, 6);
    CHECK_EQUAL(toUtf8(textOf(*frames[0].blocks.at(0).as<Paragraph>())), prose(20, 3));
}

TEST(aRuleUnderAWordUnderlinesIt) {
    Press press = proseRoundAGap();
    press.line("Remember the tide tables", {.baseline = 6000});
    const Document page =
        Canvas().fill({1440, 1440 + Press::widthOf("Remember", {})}, {6025, 6040}).layOut(press);
    std::u16string underlined;
    forEachRun(paragraphsOf(page).at(1), [&](const Run& run) {
        for (const Glyph& glyph :
             run.format.underline != Underline::none ? run.glyphs : std::vector<Glyph>()) {
            underlined += glyph.character;
        }
    });
    CHECK_EQUAL(toUtf8(underlined), "Remember");
}

TEST(aTableHasOnlyTheBordersOfItsScan) {
    Press press = proseRoundAGap();
    setRows(press, {{"Ship", "Tons", "Dues"},
                    {"Heron", "410", "$ 12.50"},
                    {"Osprey", "1250", "$ 37.25"},
                    {"Tern", "75", "$ 2.25"}});
    const Table table =
        blocksOf<Table>(Canvas().fill({1400, 7100}, {5110, 5125}).layOut(press)).at(0);
    CHECK_EQUAL(table.rows.size(), 4U);
    CHECK_EQUAL(toUtf8(textOf(*table.rows[1].cells.at(2).blocks.at(0).as<Paragraph>())), "$ 12.50");
    CHECK(anyVisible(table.rows[0].cells[1].borders));
    CHECK(!anyVisible(table.rows[2].cells[1].borders));
    CHECK(!anyVisible(blocksOf<Table>(press.laidOut()).at(0).rows[0].cells[1].borders));
}

TEST(aRowThatStartsLikeACaptionDoesNotSplitItsTable) {
    Press press = proseRoundAGap();
    setRows(press, {{"Goods", "Sacks", "Price"},
                    {"Flour", "12", "3.50"},
                    {"Table salt", "14", "1.25"},
                    {"Oats", "31", "2.75"},
                    {"Figs dry", "17", "6.00"},
                    {"Rye", "22", "4.10"}});
    const std::vector<Table> tables = blocksOf<Table>(press.laidOut());
    CHECK_EQUAL(tables.size(), 1U);
    CHECK_EQUAL(tables[0].rows.size(), 6U);
}

TEST(figuresThatTheEngineDoubtedStayInTheirColumn) {
    Press press = proseRoundAGap();
    for (int row = 0; row < 7; ++row) {
        const double baseline = 5000 + 260 * row;
        press.line("County", {.baseline = baseline});
        for (const double x : {8500, 9500}) {
            press.line(std::to_string(500 + row), {.x = x,
                                                   .baseline = baseline,
                                                   .points = x > 9000 && row == 3 ? 17.0 : 12.0,
                                                   .confidence = row % 5 == 0 ? 254 : 60});
        }
    }
    const Document document = press.laidOut();
    CHECK(document.pages[0].findings.leftOut.empty());
    CHECK_EQUAL(std::ranges::count(paragraphTextsOf(document), "503"), 2);
}

TEST(cellsThatAreAlmostLevelAreSetAlike) {
    Press press = proseRoundAGap();
    for (int row = 0; row < 6; ++row) {
        for (int column = 0; column < 3; ++column) {
            press.line(std::to_string(410 + 37 * row + column),
                       {.x = 1440.0 + 2000 * column,
                        .baseline = 5000.0 + 300 * row + (row + column) % 2 * 40});
        }
    }
    const Table table = blocksOf<Table>(press.laidOut()).at(0);
    CHECK_EQUAL(table.rows.size(), 6U);
    for (const Row& row : table.rows) {
        for (const Cell& cell : row.cells) {
            CHECK(cell.verticalAlignment == VerticalAlignment::top);
            CHECK_EQUAL(cell.blocks.at(0).as<Paragraph>()->format.spaceBefore.value, 0);
        }
    }
}

TEST(aSectionNumberStartsARowThoughItsValueWasNotRead) {
    Press press = proseRoundAGap();
    double baseline = 4700;
    const auto entry = [&](double x, const std::string& title, const Strings& values) {
        press.line(title, {.x = x, .baseline = baseline += 290});
        for (std::size_t at = 0; at < values.size(); ++at) {
            press.line(values[at],
                       {.x = 7000 + 1500 * static_cast<double>(at), .baseline = baseline});
        }
    };
    entry(1440, "1.1 Harbour dues", {"410", "12.50"});
    entry(1440, "1.2 Pilots", {"125", "37.25"});
    entry(1440, "1.3 Repairs to the north wall and the old pier", {});
    entry(1800, "1.3.1 Timber", {"75", "12.25"});
    entry(1440, "1.4 Lamps", {"310", "14.75"});
    const Table table = blocksOf<Table>(press.laidOut()).at(0);
    CHECK_EQUAL(table.rows.size(), 5U);
    CHECK_EQUAL(toUtf8(textOf(*table.rows[3].cells.at(0).blocks.at(0).as<Paragraph>())),
                "1.3.1 Timber");
}

/// Boxes from 1400 to 5300 and from 5700 to 9600, each with two columns and a few rules across.
Document twoBoxesOfFigures(bool ruledThrough) {
    Press press = proseRoundAGap();
    Canvas scan;
    for (const double left : {1400, 5700}) {
        for (int row = 0; row < 6; ++row) {
            const double baseline = 5000 + 400 * row;
            press.line(std::to_string(120 + 10 * row), {.x = left + 600, .baseline = baseline});
            press.line(std::to_string(843 + 7 * row), {.x = left + 2600, .baseline = baseline});
            scan.fill({left, ruledThrough ? 9600 : left + 3900}, {baseline - 300, baseline - 285});
        }
        scan.outline({left, left + 3900}, {4700, 7150})
            .fill({left + 1950, left + 1965}, {4700, 7150});
    }
    return scan.layOut(press);
}

TEST(boxedTablesSideBySideStayApartWithNoLineBetween) {
    const Document page = twoBoxesOfFigures(false);
    const std::vector<Table> tables = blocksOf<Table>(page);
    CHECK_EQUAL(tables.size(), 2U);
    for (const Table& table : tables) {
        CHECK_EQUAL(table.rows.size(), 6U);
        CHECK_EQUAL(table.rows[5].cells.size(), 2U);
        CHECK_EQUAL(toUtf8(textOf(*table.rows[5].cells[1].blocks.at(0).as<Paragraph>())), "878");
    }
    CHECK(std::ranges::none_of(page.pages[0].sections, &Section::lineBetweenColumns));
}

TEST(tablesInTwoColumnsAreNotJoinedByOneLevelRow) {
    Press press;
    const Strings ships{"Heron", "Osprey", "Tern", "Curlew", "Plover", "Gannet", "Petrel", "Skua"};
    for (const double left : {1440, 6200}) {
        double baseline = 2000;
        for (std::size_t row = 0; row < ships.size(); ++row) {
            press.line(ships[row], {.x = left, .baseline = baseline});
            press.line(std::to_string(410 + 37 * row), {.x = left + 2400, .baseline = baseline});
            press.line(std::to_string(125 + 11 * row), {.x = left + 3800, .baseline = baseline});
            baseline += row == 0 && left > 1440 ? 600 : 400;
        }
    }
    const std::vector<Table> tables = blocksOf<Table>(press.laidOut());
    CHECK_EQUAL(tables.size(), 2U);
    for (const Table& table : tables) {
        CHECK_EQUAL(table.rows.size(), ships.size());
        CHECK_EQUAL(table.rows[7].cells.size(), 3U);
        CHECK_EQUAL(toUtf8(textOf(*table.rows[7].cells[1].blocks.at(0).as<Paragraph>())), "669");
    }
}

TEST(aTableIsNotSqueezedToTheWidthOfItsTitle) {
    Press press;
    press.paragraph(prose(120), {.justifyTo = 5640});
    const std::string title = "Dues of the harbour";
    const double width = Press::widthOf(title, {});
    press.line(title, {.x = 7200});
    for (int row = 0; row < 6; ++row) {
        const double baseline = 2750 + 300 * row;
        press.line(std::to_string(410 + 37 * row), {.x = 7050, .baseline = baseline});
        press.line(std::to_string(125 + 11 * row),
                   {.x = 7350 + width - Press::widthOf("125", {}), .baseline = baseline});
    }
    const Row row = blocksOf<Table>(press.laidOut()).at(0).rows.at(0);
    CHECK_NEAR((row.cells.back().rightEdge - row.leftEdge).real(), width + 300 + 144, 60);
}

TEST(anEmptyColumnThatTheRulesCrossDividesNoTable) {
    const std::vector<Table> tables = blocksOf<Table>(twoBoxesOfFigures(true));
    CHECK_EQUAL(tables.size(), 1U);
    CHECK_EQUAL(tables[0].rows[5].cells.size(), 5U);
}

TEST(contentsAreLinesWithLeadersAndNoTable) {
    Press press = proseRoundAGap();
    int page = 10;
    for (const std::string title :
         {"The harbour", "Ships and their masters", "The long frost", "Index"}) {
        const Setting at{.baseline = 4000.0 + 30 * page};
        const auto dots = static_cast<std::size_t>((7500 - Press::widthOf(title, at)) /
                                                   Press::widthOf("..", at) * 2);
        press.line(title + " " + std::string(dots, '.') + " " + std::to_string(page += 12), at);
    }
    const Document document = press.laidOut();
    CHECK(blocksOf<Table>(document).empty());
    CHECK_EQUAL(textsOf(document).at(2), "Ships and their masters\t34");
}

TEST(dotsThatWereReadWithTheWordsBelongToTheLeader) {
    const auto entryOf = [](const std::string& title, const std::string& value,
                            const std::string& next) {
        Press press = proseRoundAGap();
        for (const auto& [baseline, number] : {std::pair(5000.0, value), {5300.0, next}}) {
            press.line(title + " ", {.baseline = baseline});
            press.line(std::string(40, '.'), {.x = 3000, .baseline = baseline});
            press.line(number, {.x = 5550, .baseline = baseline});
        }
        return textsOf(press.laidOut()).at(1);
    };
    CHECK_EQUAL(entryOf("Long frost..", ".6-26", "6-31"), "Long frost\t6-26");
    CHECK_EQUAL(entryOf("Per share, est.", ".52", "6-31"), "Per share, est.\t.52");
    CHECK_EQUAL(entryOf("Daily ration", ".5-1.0", "6-31"), "Daily ration\t.5-1.0");
    CHECK_EQUAL(entryOf("Daily ration", ".5-1", "12"), "Daily ration\t.5-1");
}

TEST(aLeaderEndsItsRowInAnyColumn) {
    Press press = proseRoundAGap();
    double baseline = 4700;
    const auto entry = [&](const std::string& key, const std::string& title,
                           const std::string& value) {
        baseline += 290;
        const Setting at{.x = 2600, .baseline = baseline};
        const auto dots = static_cast<std::size_t>((4000 - Press::widthOf(title, at)) /
                                                   Press::widthOf("..", at) * 2);
        if (!key.empty()) {
            press.line(key, {.baseline = baseline});
        }
        press.line(value.empty() ? title : title + " " + std::string(dots, '.'), at);
        if (!value.empty()) {
            press.line(value, {.x = 6900, .baseline = baseline});
            press.line("12.50", {.x = 8400, .baseline = baseline});
        }
    };
    entry("North", "Harbour dues", "410");
    entry("South", "Pilots", "125");
    entry("", "Repairs to the north wall and to the old", "");
    entry("", "pier", "375");
    entry("East", "Lamps", "310");
    entry("West", "Timber", "515");
    CHECK_EQUAL(std::ranges::count(paragraphTextsOf(press.laidOut()),
                                   "Repairs to the north wall and to the old pier"),
                1);
}

/// Three rows of three cells that were read, in a grid that has a column before them, two after and
/// four more rows.
Document formRuled(bool asGrid) {
    Press press = proseRoundAGap();
    Canvas scan;
    for (int row = 0; row < 7; ++row) {
        for (int column = 0; column < 6; ++column) {
            const double x = 1440 + 1400 * column;
            const double y = 4600 + 500 * row;
            const bool filled = row < 3 && column > 0 && column < 4;
            if (filled) {
                press.line(std::to_string(410 + 37 * row + column),
                           {.x = x + 500, .baseline = y + 330});
            }
            if (filled || asGrid) {
                scan.outline({x, x + 1415}, {y, y + 515});
            }
        }
    }
    return scan.outline({1440, 9855}, {4600, 8115}).layOut(press);
}

TEST(aFormKeepsItsBlankRowsAndColumns) {
    const Table table = blocksOf<Table>(formRuled(true)).at(0);
    CHECK_EQUAL(table.rows.size(), 7U);
    CHECK_EQUAL(table.rows[6].cells.size(), 6U);
    CHECK_EQUAL(toUtf8(textOf(*table.rows[1].cells.at(1).blocks.at(0).as<Paragraph>())), "448");
    CHECK_NEAR((table.rows[6].cells[5].rightEdge - table.rows[6].leftEdge).real(), 8400, 30);
    CHECK_NEAR(table.rows[6].cells[5].borders.bottom.width.real(), 15, 6);
}

TEST(aBoxRoundATableAddsNoBlankCells) {
    const Table table = blocksOf<Table>(formRuled(false)).at(0);
    CHECK_EQUAL(table.rows.size(), 3U);
    CHECK_EQUAL(table.rows[0].cells.size(), 3U);
}

TEST(aGridThatStaysAPictureIsReported) {
    Canvas scan;
    for (int cell = 0; cell < 16; ++cell) {
        const double x = 2000 + 1500 * (cell % 4);
        const double y = 5000 + 600 * (cell >> 2);
        scan.outline({x, x + 1515}, {y, y + 615});
        for (int stroke = 0; stroke < 10; ++stroke) {
            scan.outline({x + 100 + 120 * stroke, x + 190 + 120 * stroke}, {y + 200, y + 380}, 25);
        }
    }
    CHECK_CONTAINS(joined(scan.layOut(proseRoundAGap()).remarks),
                   "a table seems to be unrecognised");
}

} // namespace
} // namespace cuneiform::test
