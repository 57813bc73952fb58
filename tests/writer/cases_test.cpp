#include "support/loaded.hpp"
#include "support/press.hpp"
#include "support/test.hpp"

#include <com/sun/star/awt/FontWeight.hpp>
#include <com/sun/star/style/ParagraphAdjust.hpp>
#include <com/sun/star/style/TabStop.hpp>
#include <com/sun/star/text/XFootnotesSupplier.hpp>
#include <com/sun/star/text/XTextTable.hpp>

namespace cuneiform::test {
namespace {

Loaded openCase(const std::string& name, const std::string& options = "layout=editable") {
    const std::filesystem::path file =
        std::filesystem::exists(sampleFile(name)) ? sampleFile(name) : dataFile("cases/" + name);
    writeFile(name + ".png", bytesOf(std::filesystem::path(file).replace_extension("png")));
    return Loaded(file, options);
}

void checkNothingIsBold(const Loaded& page) {
    for (const Item& paragraph : page.body().children()) {
        for (const Item& portion : paragraph.children()) {
            CHECK(portion.get<float>("CharWeight") < css::awt::FontWeight::BOLD);
        }
    }
}

Strings rowOf(const Item& table, int row, const std::string& columns) {
    Strings texts;
    for (const char column : columns) {
        texts.push_back(table.cell(column + std::to_string(row)).text());
    }
    return texts;
}

std::size_t cellsOf(const Item& table) {
    return query<css::text::XTextTable>(table.object)->getCellNames().getLength();
}

TEST(lineNumbersStayInTheMargin) {
    const Loaded page = openCase("line-numbers");
    CHECK_EQUAL(page.body().children().size(), 1U);
    CHECK(page.body().children()[0].text().find_first_of("0123456789") == std::string::npos);
    CHECK_CONTAINS(page.frame("58").text(), "70");
}

TEST(aListKeepsItsThreeLevels) {
    const Loaded page = openCase("lists");
    std::vector<int> levels;
    Strings labels;
    for (const Item& paragraph : page.body().children()) {
        if (!paragraph.string("ListId").empty()) {
            levels.push_back(paragraph.number("NumberingLevel") + 1);
            labels.push_back(paragraph.string("ListLabelString"));
        }
    }
    CHECK_EQUAL(levels, {1, 1, 2, 2, 3, 3, 1});
    CHECK_EQUAL((Strings{labels.at(0), labels.at(3), labels.at(6)}), {"1.", "b)", "3."});
    checkNothingIsBold(page);
}

TEST(aHyphenAtALineEndStaysOnlyInAWordThatHasOne) {
    const Loaded page = openCase("hyphens");
    const std::string text = page.paragraph("The well-known account").text();
    CHECK_CONTAINS(text, "the other well-known story");
    CHECK_CONTAINS(text, "good exam\u00ADple");
    checkNothingIsBold(page);
}

TEST(verseKeepsItsLines) {
    for (const char* options : {"layout=editable", "layout=plain"}) {
        const Loaded page = openCase("verse", options);
        CHECK_EQUAL(page.paragraph("The tide").text(),
                    "The tide comes in across the sand,\nThe boats lie waiting on the strand,\n"
                    "And lamps are lit along the wall\nBefore the evening shadows fall.");
        checkNothingIsBold(page);
    }
}

TEST(thePageNumbersOfASpreadAreInNoSentence) {
    for (const char* options : {"layout=editable", "layout=plain"}) {
        for (const std::string& text : openCase("spread", options).body().outline()) {
            CHECK(text.size() < 10 || text.find_first_of("0123456789") == std::string::npos);
        }
    }
}

TEST(aHeadingIsSpacedByFormatting) {
    const Loaded page = openCase("spaced-heading");
    const Item heading = page.body().children().at(0);
    CHECK_EQUAL(heading.text(), "HARBOUR RECORDS");
    CHECK(heading.children().at(0).twips("CharKerning") > 40);
}

TEST(aWrappedCellIsOneParagraph) {
    for (const char* options : {"layout=editable", "layout=plain", "pixels=ignore"}) {
        const Loaded page = openCase("wrapped-cells", options);
        const Item table = page.tables().at(0);
        CHECK_EQUAL(cellsOf(table), 15U);
        CHECK_EQUAL(rowOf(table, 2, "ABC"),
                    {"Heron", "Timber from the north and some dried fish", "410"});
        CHECK_EQUAL(table.cell("B2").border("BottomBorder").size(), 0U);
    }
}

TEST(closeColumnsSplitNoNumber) {
    for (const char* options : {"layout=editable", "layout=exact"}) {
        const Loaded page = openCase("close-columns", options);
        const Item table = page.tables().at(0);
        CHECK_EQUAL(cellsOf(table), 36U);
        CHECK_EQUAL(rowOf(table, 2, "ABCD"), {"1880", "72369", "47036", "33164"});
        CHECK_EQUAL(rowOf(table, 9, "ABCD"), {"1887", "56613", "52098", "42740"});
        CHECK_EQUAL(page.printedPages().size(), 1U);
    }
}

TEST(aHeadingRowRepeatsAndNumbersAlignRight) {
    const Loaded page = openCase("wrapped-cells");
    const Item table = page.tables().at(0);
    CHECK_EQUAL(table.number("HeaderRowCount"), 1);
    CHECK_EQUAL(table.cell("A1").children().at(0).string("ParaStyleName"), "Table Heading");
    CHECK_EQUAL(table.cell("C3").children().at(0).number("ParaAdjust"),
                static_cast<int>(css::style::ParagraphAdjust_RIGHT));
}

TEST(rulesOnTheScanGiveBordersAndMerges) {
    const Loaded page = openCase("ruled-merges");
    const Item table = page.tables().at(0);
    CHECK_EQUAL(rowOf(table, 1, "ABC"), {"Harbour", "Arrivals by season", "Remarks"});
    CHECK_EQUAL(table.cell("A1").number("RowSpan"), 2);
    CHECK_EQUAL(rowOf(table, 2, "BC"), {"Spring", "Autumn"});
    CHECK_EQUAL(rowOf(table, 5, "ABCD"), {"River quay", "1270", "1104", ""});
    CHECK_EQUAL(table.cell("B3").border("LeftBorder").size(), 2U);
    const Loaded blind = openCase("ruled-merges", "pixels=ignore");
    CHECK_EQUAL(blind.tables().at(0).cell("B4").border("LeftBorder").size(), 0U);
}

TEST(aLongTableOfManyColumnsStaysOnItsPage) {
    Press press;
    press.paragraph(prose(20), {.baseline = 1200, .justifyTo = 10400});
    for (int row = 0; row < 50; ++row) {
        for (int column = 0; column < 9; ++column) {
            press.line(row == 0 ? "Year" : std::to_string(1000 + 37 * row + 101 * column),
                       {.x = 1440.0 + 1000 * column, .baseline = 2400.0 + 260 * row, .points = 10});
        }
    }
    const Loaded page(press.file, "layout=editable");
    CHECK_EQUAL(cellsOf(page.tables().at(0)), 450U);
    CHECK_EQUAL(page.printedPages().size(), 1U);
}

TEST(aSinglePageHasItsFootnotes) {
    const Loaded page = openCase("footnotes");
    CHECK_EQUAL(query<css::text::XFootnotesSupplier>(page.document())->getFootnotes()->getCount(),
                3);
    CHECK_CONTAINS(page.body().text(), "within ten years.4 The town");
    CHECK_EQUAL(page.printedPages().size(), 1U);
}

TEST(contentsHaveDottedLeaders) {
    const Loaded page = openCase("contents");
    const Item entry = page.paragraph("Index");
    CHECK_EQUAL(entry.text(), "Index of Names\t113");
    CHECK(entry.get<uno::Sequence<css::style::TabStop>>("ParaTabStops")[0].FillChar == u'.');
}

TEST(blanksAreTabsWithALine) {
    const Loaded page = openCase("blanks");
    const Item line = page.paragraph("Name of reader");
    CHECK_EQUAL(line.text(), "Name of reader\tDate\t");
    const auto stops = line.get<uno::Sequence<css::style::TabStop>>("ParaTabStops");
    CHECK_EQUAL(stops.getLength(), 2);
    CHECK(stops[0].FillChar == u'_' && stops[1].FillChar == u'_');
}

} // namespace
} // namespace cuneiform::test
