#include "support/loaded.hpp"

#include <com/sun/star/style/BreakType.hpp>
#include <com/sun/star/table/BorderLineStyle.hpp>
#include <com/sun/star/text/HoriOrientation.hpp>
#include <com/sun/star/text/SizeType.hpp>
#include <com/sun/star/text/TableColumnSeparator.hpp>
#include <com/sun/star/text/VertOrientation.hpp>
#include <com/sun/star/text/WritingMode2.hpp>

namespace cuneiform::test {
namespace {

using namespace css::text;
using namespace css::table::BorderLineStyle;

/// The edges between a row's cells, to the nearest ten twips.
std::vector<int> edgesOf(const Item& table, int row) {
    const auto separators =
        table.row(row).get<uno::Sequence<TableColumnSeparator>>("TableColumnSeparators");
    std::vector<int> edges;
    for (int i = 0; i < separators.getLength(); ++i) {
        if (separators[i].IsVisible != 0) {
            edges.push_back(
                static_cast<int>(std::lround(separators[i].Position * table.twips("Width") / 1e5)) *
                10);
        }
    }
    return edges;
}

TEST(tableBorders) {
    checkBeforeAndAfterSaving(dataFile("table-borders"), [](const Loaded& loaded) {
        CHECK_EQUAL(loaded.body().outline(),
                    {"Cell borders", "[Table1]", "Row borders", "[Table2]", "end"});
        const Item cells = loaded.tables().at(0);
        CHECK_EQUAL(cells.twips("Width"), 9000);
        CHECK_EQUAL(cells.cell("A1").twips("LeftBorderDistance"), 60);
        CHECK(cells.cell("A1").border("TopBorder").empty());
        CHECK_EQUAL(cells.cell("B1").border("TopBorder"), {SOLID, 30});
        CHECK_EQUAL(cells.cell("C1").border("TopBorder"), {SOLID, 30});
        CHECK_EQUAL(cells.cell("C1").border("RightBorder"), {SOLID, 60});
        CHECK_EQUAL(cells.cell("A2").border("LeftBorder"), {DOTTED, 30});
        CHECK_EQUAL(cells.cell("B2").border("BottomBorder"), {DASHED, 30});
        CHECK_EQUAL(cells.cell("C2").border("RightBorder"), {DOUBLE, 90});
        const Item rows = loaded.tables().at(1);
        CHECK_EQUAL(rows.cell("B1").border("TopBorder"), {DOUBLE, 45});
        CHECK_EQUAL(rows.cell("A3").border("LeftBorder"), {SOLID, 45});
        CHECK_EQUAL(rows.cell("C3").border("RightBorder"), {SOLID, 45});
        CHECK_EQUAL(rows.cell("B3").border("BottomBorder"), {SOLID, 15});
        CHECK(rows.cell("B3").border("LeftBorder").empty());
        for (const char* side : {"LeftBorder", "RightBorder", "TopBorder", "BottomBorder"}) {
            CHECK_EQUAL(rows.cell("B2").border(side), {DOTTED, 60});
        }
        CHECK_EQUAL(rows.number("HeaderRowCount"), 0);
    });
}

void checkMerges(const Loaded& loaded) {
    CHECK_EQUAL(loaded.tables().size(), 3);
    const Item table = loaded.tables().at(0);
    CHECK_EQUAL(table.cell("A1").text(), "tall");
    CHECK_EQUAL(table.cell("A1").number("RowSpan"), 2);
    CHECK_EQUAL(table.cell("B1").text(), "wide");
    CHECK_EQUAL(table.cell("B1").number("BackColor"), 0xCCCCCC);
    CHECK_EQUAL(table.cell("B5").outline(), {"indented", "second paragraph"});
    CHECK_EQUAL(table.number("HeaderRowCount"), 2);
    CHECK_EQUAL(edgesOf(table, 0), {2000});
    CHECK_EQUAL(edgesOf(table, 2), {2000, 4000, 6000});
    CHECK_EQUAL(edgesOf(table, 3), {3100});
    CHECK_EQUAL(edgesOf(table, 4), {1000, 4000, 6500});
    CHECK_EQUAL(loaded.tables().at(1).number("HoriOrient"), HoriOrientation::CENTER);
    CHECK_EQUAL(loaded.tables().at(2).number("HoriOrient"), HoriOrientation::RIGHT);
}

TEST(tableMerges) {
    checkBeforeAndAfterSaving(dataFile("table-merges"), [](const Loaded& loaded) {
        checkMerges(loaded);
        const Item table = loaded.tables().at(0);
        CHECK_EQUAL(table.cell("A1").child("tall").string("ParaStyleName"), "Table Heading");
        CHECK_EQUAL(table.cell("A3").child("top").string("ParaStyleName"), "Table Contents");
        CHECK_EQUAL(table.cell("A3").number("VertOrient"), VertOrientation::NONE);
        CHECK_EQUAL(table.cell("B3").number("VertOrient"), VertOrientation::CENTER);
        CHECK_EQUAL(table.cell("C3").number("VertOrient"), VertOrientation::BOTTOM);
        CHECK_EQUAL(table.cell("D3").number("WritingMode"), WritingMode2::BT_LR);
        CHECK_EQUAL(table.row(2).number("SizeType"), SizeType::MIN);
        CHECK_EQUAL(table.row(2).twips("Height"), 900);
        CHECK_EQUAL(table.row(3).number("SizeType"), SizeType::FIX);
        CHECK_EQUAL(table.row(3).twips("Height"), 500);
        CHECK(table.cell("A5").border("LeftBorder").empty() &&
              table.cell("D5").border("RightBorder").empty());
        CHECK_EQUAL(loaded.tables().at(1).twips("Width"), 3000);
        CHECK_EQUAL(loaded.tables().at(1).cell("A1").twips("RightBorderDistance"), 200);
    });
}

TEST(tablesSurviveWordFormats) {
    const Loaded loaded(dataFile("table-merges"), "layout=stated");
    for (const char* format : {"docx", "doc"}) {
        checkMerges(Loaded(loaded.saveAs(format)));
    }
}

TEST(tablePlaces) {
    checkBeforeAndAfterSaving(dataFile("table-places"), [](const Loaded& loaded) {
        Strings outline = loaded.body().outline();
        for (std::string& text : outline) {
            text.resize(std::min<std::size_t>(text.size(), 8));
        }
        CHECK_EQUAL(outline,
                    {"[Table1]", "where th", "[Table2]", "", "[Table3]", "used to ", "down fro"});
        const Items tables = loaded.tables();
        CHECK_EQUAL(tables.at(1).cell("A1").text(), "ends");
        // On a spacer, since DOCX has no break before a table.
        CHECK_EQUAL(loaded.body().children().at(3).number("BreakType"),
                    css::style::BreakType_COLUMN_BEFORE);
        CHECK_EQUAL(loaded.frames().at(0).outline(), {"[Table4]"});
        CHECK_EQUAL(tables.at(3).cell("A2").text(), "framed1");
        CHECK_EQUAL(loaded.pictures().size(), 2);
        CHECK_EQUAL(loaded.printedPages().size(), 1);
    });
}

TEST(tableInsideACellAndLastInASection) {
    EdFile file;
    file.section({.widths = {4263, 4263}, .gaps = {500, 0}})
        .table()
        .row(300)
        .cell(4000)
        .paragraph("outer");
    file.table().row().cell(2000, 0, 4).paragraph("inner").endTable().paragraph("after").endTable();
    checkBeforeAndAfterSaving(file.section().paragraph("end"), [](const Loaded& loaded) {
        CHECK_EQUAL(loaded.body().outline(), {"[Table1]", "end"});
        CHECK_EQUAL(loaded.tables().at(0).twips("LeftMargin"), 300);
        CHECK_EQUAL(loaded.tables().at(0).cell("A1").outline(), {"outer", "[Table2]", "after"});
        CHECK_EQUAL(loaded.tables().at(1).cell("A1").text(), "inner");
        CHECK_EQUAL(loaded.tables().at(1).cell("A1").number("WritingMode"), WritingMode2::TB_RL);
    });
}

TEST(onlyAnOpeningTableWhoseHeadingRepeatsGetsAParagraphBeforeIt) {
    const auto table = [](int rows, bool heading) {
        EdFile file;
        file.table().row(0, 0, heading).cell(4000).paragraph("heading");
        for (int row = 0; row < rows; ++row) {
            file.row().cell(4000).paragraph("row");
        }
        return file.endTable().paragraph("end");
    };
    const Loaded repeating(table(80, true));
    CHECK_EQUAL(repeating.body().outline(), {"", "[Table1]", "end"});
    CHECK_EQUAL(repeating.body().children()[0].string("ParaStyleName"), "OCR Spacer");
    CHECK(repeating.printedPages().at(1).starts_with("heading\nrow\n"));
    CHECK_EQUAL(Loaded(table(80, false)).body().outline(), {"[Table1]", "end"});
    CHECK_EQUAL(Loaded(table(20, true)).body().outline(), {"[Table1]", "end"});
}

TEST(mergeNeverHidesText) {
    EdFile file;
    file.table().row().cell(2000, 1).paragraph("top").row().cell(2000, 2).paragraph("below");
    CHECK_EQUAL(Loaded(file).printedPages(), {"top\nbelow\n"});
}

TEST(aLongTableKeepsEachCellsTextAndFormat) {
    EdFile file;
    file.table();
    for (int row = 0; row < 40; ++row) {
        file.row(0, 400)
            .cell(2000)
            .paragraph("00" + std::to_string(row), {.type = 4})
            .cell(6000)
            .style(24, row == 20 ? 4 : 0)
            .paragraph("=1+1")
            .style(24, 0);
    }
    checkBeforeAndAfterSaving(file.endTable(), [](const Loaded& loaded) {
        const Item table = loaded.tables().at(0);
        CHECK_EQUAL(table.cell("A21").text(), "0020");
        CHECK_EQUAL(table.cell("B40").text(), "=1+1");
        CHECK_EQUAL(table.cell("A30").children()[0].number("ParaAdjust"), 1);
        CHECK_EQUAL(table.cell("B21").children()[0].children()[0].get<float>("CharWeight"), 150);
        CHECK_EQUAL(table.cell("B22").children()[0].children()[0].get<float>("CharWeight"), 100);
        for (int row = 1; row < 40; ++row) {
            CHECK(!table.cell("B" + show(row)).border("BottomBorder").empty() ||
                  !table.cell("B" + show(row + 1)).border("TopBorder").empty());
        }
        CHECK(!table.cell("B40").border("BottomBorder").empty());
        CHECK_EQUAL(table.row(29).twips("Height"), 400);
    });
}

} // namespace
} // namespace cuneiform::test
