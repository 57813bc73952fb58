#include "support/loaded.hpp"
#include "support/press.hpp"

#include <com/sun/star/style/DropCapFormat.hpp>
#include <com/sun/star/text/XTextColumns.hpp>

namespace cuneiform::test {
namespace {

int columnCountOf(const Item& section) {
    return section.get<uno::Reference<css::text::XTextColumns>>("TextColumns")->getColumnCount();
}

/// What is printed on the right half of the first page.
std::string rightHalfOf(const Loaded& loaded) {
    return outputOf("pdftotext -raw -l 1 -x 300 -y 110 -W 300 -H 800 '" +
                    loaded.saveAs("pdf").string() + "' -");
}

TEST(typingPushesTextIntoTheNextColumn) {
    const Loaded loaded(sampleFile("two-columns"));
    const std::string lastOfFirstColumn = "from the pier.";
    CHECK(rightHalfOf(loaded).starts_with("Some volumes were damaged"));
    const auto first = query<css::text::XTextRange>(loaded.paragraph("A reader who turns").object);
    first->getStart()->setString(writer::toOffice(prose(60) + " "));
    const std::string moved = rightHalfOf(loaded);
    CHECK_CONTAINS(moved.substr(0, moved.find("Some volumes were damaged")), lastOfFirstColumn);
}

TEST(framedBandsBecomeSectionsUnderHeadings) {
    const Loaded loaded(sampleFile("mixed-sections"));
    CHECK(loaded.frames().empty());
    CHECK_EQUAL(columnCountOf(loaded.sections().at(0)), 2);
    CHECK_EQUAL(columnCountOf(loaded.sections().at(1)), 3);
    CHECK_EQUAL(loaded.paragraph("Records of the Harbour").number("OutlineLevel"), 1);
    CHECK_EQUAL(loaded.paragraph("News from the Archive").number("OutlineLevel"), 2);
}

TEST(oneLongRunBecomesColumns) {
    const Loaded loaded(sampleFile("no-layout"));
    CHECK_EQUAL(columnCountOf(loaded.sections().at(0)), 2);
    CHECK_EQUAL(loaded.body().outline().size(), 14);
}

TEST(aDropCapKeepsItsLinesAndItsSpace) {
    const Loaded loaded(sampleFile("drop-cap"));
    const Item paragraph = loaded.paragraph("A small museum now stands where the rope works used");
    CHECK_EQUAL(int{paragraph.get<css::style::DropCapFormat>("DropCapFormat").Lines}, 3);
    CHECK(loaded.frames().empty());
}

TEST(textKeepsClearOfAPictureAsOnTheScan) {
    const Loaded loaded(sampleFile("wrapped-picture"));
    CHECK_NEAR(loaded.pictures().at(0).twips("HoriOrientPosition"), 0, 30); // at the margin
    CHECK_CONTAINS(loaded.printedPages().at(0),
                   "\nin March and is expected to take about two years. The\nThe library");
}

TEST(plainPutsAFloatingPictureWhereItIsRead) {
    const Strings outline = Loaded(sampleFile("wrapped-picture"), "layout=plain").body().outline();
    CHECK(std::ranges::find(outline, "")[1].starts_with("The engineer who built the north wall"));
}

TEST(aPictureInAColumnHasItsCaption) {
    const Loaded loaded(sampleFile("magazine"));
    CHECK_EQUAL(
        loaded
            .paragraph("Several families have found the names of their own people among the crews.")
            .string("ParaStyleName"),
        "Caption");
}

TEST(listsShowTheScansLabelsAndSurviveSaving) {
    Press press;
    const double next = press.paragraph(prose(50), {.justifyTo = 10440});
    press.line("3) Barley", {.x = 1800, .baseline = next + 300})
        .line("4) Oats", {.x = 1800, .baseline = next + 600});
    const Loaded loaded(press.file, "layout=editable");
    CHECK_EQUAL(loaded.paragraph("Oats").string("ListLabelString"), "4)");
    CHECK_EQUAL(Loaded(loaded.saveAs("odt")).paragraph("Barley").string("ListLabelString"), "3)");
}

TEST(aFirstColumnThatStartsLowerDoesNotLowerTheOthers) {
    Press press;
    press.line("Winter Accounts of the Mill by the Frozen River",
               {.x = 2500, .baseline = 1400, .points = 18});
    press.paragraph(prose(60), {.baseline = 4000, .justifyTo = 5640});
    press.paragraph("Later " + prose(120), {.x = 6200, .baseline = 2400, .justifyTo = 10400});
    const Loaded loaded(press.file, "layout=editable");
    CHECK(outputOf("pdftotext -raw -x 300 -y 108 -W 200 -H 14 '" + loaded.saveAs("pdf").string() +
                   "' -")
              .starts_with("Later"));
}

TEST(aColumnThatFillsThePageUnderATitleKeepsItsLastLines) {
    Press press;
    press.line("Winter Accounts of the Mill by the Frozen River",
               {.x = 2500, .baseline = 1400, .points = 18});
    press.paragraph(prose(330), {.baseline = 3000, .justifyTo = 5640});
    press.paragraph("Later " + prose(120), {.x = 6200, .baseline = 3000, .justifyTo = 10400});
    const Loaded loaded(press.file, "layout=editable");
    CHECK(loaded.sections().at(0).get<bool>("DontBalanceTextColumns"));
    CHECK(rightHalfOf(loaded).starts_with("Later"));
    CHECK_EQUAL(loaded.style("ParagraphStyles", "OCR Spacer").twips("ParaTopMargin"), 0);
}

TEST(bandsOfColumnsKeepTheGapBetweenThem) {
    Press press;
    for (const double x : {1440, 6200}) {
        press.paragraph(prose(60), {.x = x, .justifyTo = x + 4200});
    }
    for (const double x : {1440, 4560, 7680}) {
        press.paragraph("Later " + prose(40), {.x = x, .baseline = 7200, .justifyTo = x + 2720});
    }
    const Loaded loaded(press.file, "layout=editable");
    CHECK(outputOf("pdftotext -raw -x 0 -y 348 -W 200 -H 14 '" + loaded.saveAs("pdf").string() +
                   "' -")
              .starts_with("Later"));
}

} // namespace
} // namespace cuneiform::test
