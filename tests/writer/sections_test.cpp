#include "support/loaded.hpp"
#include "support/pdf_file.hpp"

#include <com/sun/star/style/BreakType.hpp>
#include <com/sun/star/style/LineSpacing.hpp>
#include <com/sun/star/style/LineSpacingMode.hpp>

namespace cuneiform::test {
namespace {

Item sectionOf(const Loaded& loaded, const std::string& paragraph) {
    return {loaded.paragraph(paragraph).get<writer::Object>("TextSection")};
}

std::vector<int> sheetOf(const Loaded& loaded, const std::string& paragraph) {
    const Item page = loaded.pageStyleOf(loaded.paragraph(paragraph));
    return {page.twips("Width"), page.twips("Height"), page.twips("LeftMargin"),
            page.twips("TopMargin"), page.flag("IsLandscape") ? 1 : 0};
}

void checkColumnsAndSheets(const Loaded& loaded) {
    CHECK_EQUAL(sectionOf(loaded, "equal-a").columns(9026), {4150, 720, 4150});
    CHECK(Item{sectionOf(loaded, "equal-a").get<writer::Object>("TextColumns")}.flag(
        "SeparatorLineIsOn"));
    CHECK_EQUAL(sectionOf(loaded, "unequal-a").columns(9026), {2000, 300, 4000, 730, 2000});
    CHECK_EQUAL(sectionOf(loaded, "snaking").columns(9026), {2770, 360, 2770, 360, 2770});
    CHECK_EQUAL(sheetOf(loaded, "one column"), {11906, 16838, 1440, 1440, 0});
    CHECK_EQUAL(sheetOf(loaded, "landscape"), {16838, 11906, 1440, 1440, 1});
    CHECK_EQUAL(sheetOf(loaded, "a5"), {8391, 11906, 720, 720, 0});
}

TEST(sections) {
    checkBeforeAndAfterSaving(dataFile("sections"), [](const Loaded& loaded) {
        checkColumnsAndSheets(loaded);
        CHECK_EQUAL(loaded.body().children().size(), 10);
        CHECK_EQUAL(loaded.sections().size(), 4);
        CHECK_EQUAL(sectionOf(loaded, "equal-b").name(), "Columns 1");
        CHECK(!Item{sectionOf(loaded, "snaking").get<writer::Object>("TextColumns")}.flag(
            "SeparatorLineIsOn"));
        for (const char* text : {"equal-b", "unequal-b", "unequal-c"}) {
            CHECK_EQUAL(loaded.paragraph(text).number("BreakType"),
                        css::style::BreakType_COLUMN_BEFORE);
        }
        CHECK_EQUAL(sectionOf(loaded, "narrow").twips("SectionLeftMargin"), 1440);
        CHECK_EQUAL(sectionOf(loaded, "narrow").twips("SectionRightMargin"), 720);
        CHECK_EQUAL(loaded.printedPages().size(), 3);
    });
}

TEST(sectionsSurviveWordFormats) {
    const Loaded loaded(dataFile("sections"), "layout=stated");
    for (const char* format : {"docx", "doc"}) {
        checkColumnsAndSheets(Loaded(loaded.saveAs(format)));
    }
}

TEST(textThatFlowsPastStopsKeepsItsColumns) {
    const std::filesystem::path page = writeFile(
        "stops.pdf", pdfOf({PdfPage().column(72, 100, 30).column(310, 240, 12, true).content()}));
    const Loaded loaded(page, "layout=editable");
    CHECK_EQUAL(loaded.printedPages().size(), 1U);
    // The last line is the thirteenth of the second column.
    const std::string corner =
        outputOf("pdftotext -x 300 -y 396 -W 250 -H 20 '" + loaded.saveAs("pdf").string() + "' -");
    CHECK(corner.find("went home.") != std::string::npos);
}

TEST(tallPageGrowsToOneSheet) {
    checkBeforeAndAfterSaving(dataFile("tall-page"), [](const Loaded& loaded) {
        CHECK_EQUAL(loaded.printedPages().size(), 1);
        const Item page = loaded.style("PageStyles", "Standard");
        CHECK_EQUAL(page.twips("Width"), 11906);
        CHECK_NEAR(page.twips("Height"), 25500, 800);
    });
}

TEST(pageThatFitsDoesNotGrow) {
    const Loaded loaded(EdFile({.resizeToFit = 1}).paragraph("short"));
    CHECK_EQUAL(loaded.style("PageStyles", "Standard").twips("Height"), 16838);
}

TEST(headerAndFooterDistances) {
    EdFile file;
    file.section()
        .paragraph("one")
        .section({.newPage = 1, .header = 400, .footer = 500})
        .paragraph("two");
    checkBeforeAndAfterSaving(file, [](const Loaded& loaded) {
        CHECK(!loaded.pageStyleOf(loaded.paragraph("one")).flag("HeaderIsOn"));
        const Item page = loaded.pageStyleOf(loaded.paragraph("two"));
        CHECK_EQUAL(page.twips("TopMargin"), 400);
        CHECK_EQUAL(page.twips("HeaderHeight"), 1040);
        CHECK_EQUAL(page.twips("BottomMargin"), 500);
        CHECK_EQUAL(page.twips("FooterHeight"), 940);
    });
}

TEST(newSheetMayBeginWithColumnsOrATable) {
    EdFile file;
    file.section().paragraph("one").section(
        {.widths = {4000, 4526}, .gaps = {500, 0}, .newPage = 1});
    file.paragraph("two").fragment(0xA000).paragraph("three").section(
        {.margin = 900, .newPage = 1});
    file.table().row().cell(3000).paragraph("four").endTable().paragraph("five");
    checkBeforeAndAfterSaving(file, [](const Loaded& loaded) {
        CHECK_EQUAL(loaded.printedPages(), {"one\n", "two three\n", "four\nfive\n"});
        CHECK_EQUAL(loaded.body().outline(), {"one", "two", "three", "[Table1]", "five"});
        CHECK_EQUAL(loaded.pageStyleOf(loaded.paragraph("five")).twips("LeftMargin"), 900);
    });
}

TEST(aPdfsOwnFontKeepsItsPitchThoughItsLinesAreHigher) {
    const std::vector<std::uint8_t> times = pdfOf({PdfPage().prose(100).content()});
    std::string file(times.begin(), times.end());
    const std::string name = "NotoSerif-R"; // as long as the name that it replaces
    file.replace(file.find("Times-Roman"), name.size(), name);
    const Loaded loaded(writeFile("noto.pdf", {file.begin(), file.end()}), "layout=editable");
    CHECK_EQUAL(loaded.body().children().at(0).children().at(0).string("CharFontName"),
                "Noto Serif");
    // The lines are 14 points apart, and one of this font is 1.362 ems high.
    const auto spacing =
        loaded.body().children().at(0).get<css::style::LineSpacing>("ParaLineSpacing");
    CHECK_EQUAL(spacing.Mode, css::style::LineSpacingMode::PROP);
    CHECK_NEAR(spacing.Height, 100 * 14 / (11 * 1.362), 1);
}

} // namespace
} // namespace cuneiform::test
