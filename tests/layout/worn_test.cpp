#include "model/walk.hpp"
#include "support/canvas.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

constexpr double wornMargin = 10400;

/// Full lines with no stop, from the given baseline down.
Setting setFullLines(Press& press, int count, Setting at) {
    for (int line = 0; line < count; ++line, at.baseline += 300) {
        std::string text = "and";
        while (at.x + Press::widthOf(text + " the mill", at) < at.justifyTo - 150) {
            text += " the mill";
        }
        press.line(text, at);
    }
    return at;
}

TEST(aLineThatIsBrokenWhereThePaperBendsIsOneLine) {
    Press press;
    Setting at = setFullLines(press, 6, {.justifyTo = wornMargin, .fall = 0.03});
    press.line("so the miller carried a sack", {.baseline = at.baseline, .fall = at.fall});
    // The words between were not read.
    press.line("over the frozen fields and home", {.x = 5700,
                                                   .baseline = at.baseline + 4260 * at.fall,
                                                   .justifyTo = wornMargin,
                                                   .fall = at.fall});
    at.baseline += 300;
    setFullLines(press, 4, at);
    const std::vector<Paragraph> paragraphs = paragraphsOf(press.laidOut());
    CHECK_EQUAL(paragraphs.size(), 1U);
    CHECK_EQUAL(toUtf8(textOf(paragraphs[0].lines.at(6))),
                "so the miller carried a sack over the frozen fields and home");
}

TEST(inkThatWasReadTwiceIsGivenOnce) {
    Press press;
    press.line("The miller carri", {});
    press.line("carried a sack.", {.x = 1440 + Press::widthOf("The miller ", {})});
    const Document document = press.laidOut();
    CHECK_EQUAL(textsOf(document), {"The miller carried a sack."});
    CHECK_EQUAL(document.pages[0].findings.leftOut.size(), 1U);
    CHECK_EQUAL(document.pages[0].findings.leftOut[0].text, u"carri");
}

TEST(heavyDotsThatWereReadAsBulletsAreALeader) {
    Press press;
    press.line("Index of Names " + std::string(30, '\xB0') + " 113", {});
    CHECK_EQUAL(textsOf(press.laidOut()), {"Index of Names\t113"});
}

TEST(aCatchwordIsNoPartOfTheLastParagraph) {
    Press press;
    const Setting at = setFullLines(press, 2, {.justifyTo = wornMargin});
    press.line("barley", {.x = wornMargin - Press::widthOf("barley", {}), .baseline = at.baseline});
    const std::vector<Paragraph> paragraphs = paragraphsOf(press.laidOut());
    CHECK_EQUAL(toUtf8(textOf(paragraphs.at(1))), "barley");
    CHECK_EQUAL(paragraphs[1].format.alignment, Alignment::right);
    CHECK_EQUAL(paragraphs[0].format.firstLineIndent, 0_tw);
}

TEST(theEntriesOfACatalogueStayApartThoughTheyFillTheirLines) {
    const Strings entries{
        "146 Ledgers of the harbour and of the mill, bound in calf, two volumes, 1840",
        "147 Letters of the miller to his neighbours, with a plan of the fields, 1839",
        "148 Tables of the tides for the northern coast and for all its islands, 1841"};
    Press press;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        press.line(entries[i],
                   {.baseline = 2000 + 300.0 * static_cast<double>(i), .justifyTo = 9000});
    }
    CHECK_EQUAL(textsOf(press.laidOut()), entries);
}

TEST(textKeepsClearOfAPictureThatIsWiderThanItsCaption) {
    Press press;
    Setting at = setFullLines(press, 5, {.justifyTo = wornMargin});
    const double top = at.baseline - 150;
    for (const double edge : {6000.0, 8000.0, wornMargin}) {
        at.justifyTo = edge;
        at = setFullLines(press, 8, at);
    }
    const Document document = Canvas().fill({6300, wornMargin}, {top, top + 2200}).layOut(press);
    std::vector<int> edges; // of what text wraps round, from the margin
    for (const Frame& frame : blocksOf<Frame>(document)) {
        if (frame.textWraps) {
            edges.push_back((frame.x - frame.wrapDistance.left).value);
        }
    }
    std::ranges::sort(edges);
    CHECK_EQUAL(edges.size(), 2U);
    CHECK_NEAR(edges[0], 6000 - 1440, 30);
    CHECK_NEAR(edges[1], 8000 - 1440, 30);
}

TEST(anIndentBesideAPictureCountsFromTheColumnsEdge) {
    Press press;
    Setting at = setFullLines(press, 5, {.justifyTo = wornMargin});
    const double top = at.baseline + 300;
    at.baseline = press.paragraph(prose(50, 1),
                                  {.x = 3200, .baseline = top + 150, .justifyTo = wornMargin}, 0);
    at.baseline = press.paragraph(
        prose(40, 2), {.x = 5000, .baseline = at.baseline + 150, .justifyTo = wornMargin}, 0);
    const Document document = Canvas().fill({1440, 2900}, {top, at.baseline - 300}).layOut(press);
    const std::vector<Paragraph> all = paragraphsOf(document);
    const auto indented = std::ranges::find(all, fromUtf8(prose(40, 2)),
                                            [](const Paragraph& each) { return textOf(each); });
    CHECK(indented != all.end());
    CHECK_NEAR(indented->format.leftIndent.value, 5000 - 1440, 30);
}

TEST(theEnginesRulesGiveWayToThoseOfTheScan) {
    Press press;
    press.file.open({.topBorder = 1}).line().endLine();
    press.paragraph(prose(60), {.justifyTo = wornMargin});
    CHECK_EQUAL(paragraphsOf(press.laidOut()).size(), 2U);
    CHECK_EQUAL(paragraphsOf(Canvas().layOut(press)).size(), 1U);
}

TEST(aHeadlineHidesTheSeparatorThatWouldRunThroughIt) {
    Press press;
    for (const double x : {1000.0, 4400.0, 7800.0}) {
        press.paragraph(prose(160, static_cast<unsigned>(x)),
                        {.x = x, .baseline = x > 1000 ? 3000.0 : 1500, .justifyTo = x + 3000});
    }
    press.line("The Harbour Is Open Again", {.x = 4700, .baseline = 2300, .points = 24});
    const auto isOpaque = [&](const Canvas& scan) {
        return blocksOf<Frame>(scan.layOut(press)).at(0).opaque;
    };
    CHECK(isOpaque(Canvas().fill({4190, 4205}, {1800, 9000}).fill({7590, 7605}, {2800, 9000})));
    CHECK(!isOpaque(Canvas()));
}

TEST(aFormulaInTheNextColumnDoesNotWidenATable) {
    Press press;
    press.paragraph(prose(50, 1), {.points = 10, .justifyTo = 5700});
    press.paragraph(prose(50, 2), {.x = 6200, .points = 10, .justifyTo = wornMargin});
    for (int row = 0; row < 8; ++row) {
        for (int column = row == 0 ? 2 : 0; column < 3; ++column) {
            press.line(std::to_string(4100 + 37 * row + 211 * column),
                       {.x = 1440.0 + 1800 * column, .baseline = 4400.0 + 300 * row});
        }
    }
    press.line("x=105", {.x = 7800, .baseline = 4400});
    press.paragraph(prose(90, 3),
                    {.x = 6200, .baseline = 5150, .points = 10, .justifyTo = wornMargin});
    const Table table = blocksOf<Table>(press.laidOut()).at(0);
    CHECK_EQUAL(table.rows.size(), 8U);
    CHECK_EQUAL(table.rows[0].cells.size(), 3U);
}

TEST(boldIsKeptInARowOfTotalsAndDroppedWhereItIsScattered) {
    const auto boldCellsOf = [](const std::function<bool(int, int)>& isBold) {
        Press press;
        for (int row = 0; row < 8; ++row) {
            for (int column = 0; column < 4; ++column) {
                press.line(std::to_string(4100 + 37 * row + 211 * column),
                           {.x = 1440.0 + 1800 * column,
                            .baseline = 2000.0 + 300 * row,
                            .face = {.bold = isBold(row, column)}});
            }
        }
        return std::ranges::count_if(paragraphsOf(press.laidOut()), [](const Paragraph& cell) {
            return !isEmpty(cell) && cell.lines[0].runs.at(0).format.bold;
        });
    };
    CHECK_EQUAL(boldCellsOf([](int row, int /*column*/) { return row == 7; }), 4);
    CHECK_EQUAL(boldCellsOf([](int row, int column) { return row > 0 && (row + column) % 3 == 0; }),
                0);
}

} // namespace
} // namespace cuneiform::test
