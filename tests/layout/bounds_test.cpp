#include "layout/layout.hpp"
#include "support/ed_file.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

Document stated(const EdFile& file) {
    return layout::layOut(file.read(), layout::Mode::stated, layout::standardMetrics());
}

const Section& firstSection(const Document& document) {
    return document.pages.at(0).sections.at(0);
}

TEST(soundValuesStandWithoutWarning) {
    const Document document =
        stated(EdFile().paragraph("word", {.first = -200, .left = 7000, .before = 500}));
    CHECK(paragraphsOf(document)[0].format == ParagraphFormat{.firstLineIndent = -200_tw,
                                                              .leftIndent = 7000_tw,
                                                              .spaceBefore = 500_tw});
    CHECK(document.remarks.empty());
}

TEST(negativeSpacingBecomesNone) {
    const Document document =
        stated(EdFile().paragraph("a", {.before = -26470}).paragraph("b", {.before = -5}));
    CHECK_EQUAL(paragraphsOf(document)[0].format.spaceBefore, 0_tw);
    CHECK_EQUAL(document.remarks,
                {"the space before a paragraph was out of range in 2 places, and was corrected"});
}

TEST(indentsLeaveRoomForAWordOnThePaper) {
    const auto paragraphs =
        paragraphsOf(stated(EdFile()
                                .paragraph("harbour", {.left = 100, .right = 8800})
                                .paragraph("harbour", {.left = 20000})
                                .paragraph("harbour", {.first = 9000})
                                .paragraph("harbour", {.first = -900, .left = -9000})
                                .paragraph("harbour", {.first = -8000, .left = 8900})));
    CHECK(paragraphs[0].format == ParagraphFormat{.leftIndent = 100_tw});
    CHECK(paragraphs[1].format == ParagraphFormat{});
    CHECK(paragraphs[2].format == ParagraphFormat{});
    CHECK(paragraphs[3].format == ParagraphFormat{.leftIndent = -1440_tw});
    CHECK(paragraphs[4].format == ParagraphFormat{});
}

TEST(paperAndMarginsLeaveRoomForText) {
    const Document document = stated(EdFile({.width = 9, .height = 1 << 30, .margin = 9000}));
    const PageSetup setup = firstSection(document).setup;
    CHECK_CONTAINS(joined(document.remarks), "out of range (1 to 200 inches a side)");
    CHECK(setup.paper == Size{1440_tw, 288000_tw});
    CHECK_EQUAL(setup.textWidth(), 1080_tw);
}

TEST(columnsPastTheLimitJoinTheLast) {
    EdFile file({.width = 200000});
    file.section({.widths = std::vector(40, 1000), .gaps = std::vector(40, 0)});
    for (int column = 0; column < 40; ++column) {
        file.paragraph("a").fragment(column < 39 ? 0xA000 : 0xB000);
    }
    const Document document = stated(file);
    CHECK_EQUAL(firstSection(document).columns.size(), 32);
    CHECK_EQUAL(firstSection(document).flows.back().size(), 9);
    CHECK_CONTAINS(joined(document.remarks), "exceeded the limit of 32 columns");
}

TEST(anInsertedTableGetsNoParagraphBeforeIt) {
    EdFile file;
    file.table();
    for (int row = 0; row < 80; ++row) {
        file.row(0, 0, row == 0).cell(4000).paragraph("row");
    }
    for (const bool inserting : {false, true}) {
        const Document document = layout::layOut(file.read(), layout::Mode::stated,
                                                 layout::standardMetrics(), {inserting});
        CHECK_EQUAL(firstSection(document).flows.at(0).at(0).as<Table>() != nullptr, inserting);
    }
}

TEST(columnsTooWideShareTheWidth) {
    const Document document = stated(EdFile().section({.widths = {9000, 9000}, .gaps = {500, 0}}));
    CHECK(firstSection(document).columns ==
          std::vector<Column>{{4333_tw, 360_tw}, {4333_tw, 0_tw}});
}

TEST(tableTooWideIsScaledToItsColumn) {
    const Document document =
        stated(EdFile().table().row().cell(10000).paragraph("a").cell(20000).paragraph("b"));
    const Row& row = firstSection(document).flows[0].at(0).as<Table>()->rows[0];
    CHECK_EQUAL(row.cells[0].rightEdge, 4513_tw);
    CHECK_EQUAL(row.cells[1].rightEdge, 9026_tw);
}

TEST(exactHeightsThatWouldHideTextBecomeMinimums) {
    EdFile file;
    file.frame({.height = -100})
        .paragraph("a")
        .endFrame()
        .table()
        .row(0, -100)
        .cell(900)
        .paragraph("b");
    const Blocks body = firstSection(stated(file)).flows[0];
    CHECK_EQUAL(body.at(0).as<Frame>()->height.rule, Height::Rule::atLeast);
    CHECK_EQUAL(body.at(1).as<Table>()->rows[0].height.rule, Height::Rule::atLeast);
}

TEST(frameTallerThanThePageJoinsTheFlow) {
    EdFile file;
    file.frame();
    for (int i = 0; i < 100; ++i) {
        file.paragraph("line");
    }
    CHECK_EQUAL(firstSection(stated(file)).flows[0].size(), 100);
}

TEST(frameWithNothingInItIsDropped) {
    CHECK_EQUAL(firstSection(stated(EdFile().frame({.x = -1073669427}).endFrame().paragraph("a")))
                    .flows[0]
                    .size(),
                1);
}

} // namespace
} // namespace cuneiform::test
