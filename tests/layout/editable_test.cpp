#include "layout/finishing/styles.hpp"
#include "support/press.hpp"
#include "support/test.hpp"

#include <span>

namespace cuneiform::test {
namespace {

using namespace model;

const std::vector<Section>& sectionsOf(const Document& document) {
    return document.pages.at(0).sections;
}

Press bookPage(const PageSpec& page = {}, layout::Face face = {}) {
    Press press(page);
    const Setting title{.baseline = 1800, .points = 20, .face = {Typeface::sans, true}};
    Setting centred = title;
    centred.x = 5940 - Press::widthOf("Winter Accounts", title) / 2;
    press.line("Winter Accounts", centred);
    Setting at{.baseline = 2600, .points = 11, .justifyTo = 10440, .face = face};
    for (unsigned seed = 1; seed <= 3; ++seed) {
        at.baseline = press.paragraph(prose(70, seed), at);
    }
    return press;
}

void checkBookPage(const Document& document) {
    const auto paragraphs = paragraphsOf(document);
    CHECK_EQUAL(textsOf(document), {"Winter Accounts", prose(70, 1), prose(70, 2), prose(70, 3)});
    CHECK_EQUAL(paragraphs[0].style, "Heading 1");
    CHECK_EQUAL(paragraphs[0].format.alignment, Alignment::centre);
    CHECK_EQUAL(layout::mainFormatOf(paragraphs[0]).size, 20_pt);
    CHECK_EQUAL(layout::mainFormatOf(paragraphs[0]).font.name, "Arial");
    for (const Paragraph& body : std::span(paragraphs).subspan(1)) {
        CHECK_EQUAL(body.style, "Text body");
        CHECK_EQUAL(layout::mainFormatOf(body).size, 11_pt);
        CHECK_EQUAL(body.format.alignment, Alignment::justified);
        CHECK_EQUAL(body.format.firstLineIndent, 360_tw);
        CHECK_EQUAL(body.format.rightIndent, 0_tw);
        CHECK_NEAR(body.format.lineSpacing.height.value, 275, 1);
    }
    CHECK_EQUAL(paragraphs[2].format.spaceBefore, 0_tw);
    CHECK_NEAR(sectionsOf(document)[0].setup.margins.left.value, 1440, 10);
    CHECK_NEAR(sectionsOf(document)[0].setup.textWidth().value, 9000, 20);
}

TEST(boxesOverruleStatedValues) {
    checkBookPage(bookPage().laidOut());
}

TEST(skewChangesNothing) {
    checkBookPage(bookPage({.incline = 50}).laidOut());
}

TEST(theTypefaceIsTheOneThatFitsTheBoxes) {
    for (const Typeface typeface : {Typeface::serif, Typeface::sans, Typeface::fixedPitch}) {
        const CharFormat type =
            layout::mainFormatOf(paragraphsOf(bookPage({}, {typeface}).laidOut()).back());
        CHECK_EQUAL(typefaceOf(type.font), typeface);
        CHECK_EQUAL(type.size, 11_pt);
    }
}

TEST(paperIsTheScansSizeSnappedToAStandard) {
    const auto paperOf = [](int width, int height) {
        const Size paper = sectionsOf(Press({.scanWidth = width, .scanHeight = height})
                                          .line("A note", {.x = 300, .baseline = 600})
                                          .laidOut())[0]
                               .setup.paper;
        return std::vector{paper.width.value, paper.height.value};
    };
    CHECK_EQUAL(paperOf(1760, 2460), {8391, 11906});  // A5
    CHECK_EQUAL(paperOf(3300, 2550), {15840, 12240}); // Letter, landscape
    CHECK_EQUAL(paperOf(2000, 2200), {9600, 10560});
    CHECK_EQUAL(paperOf(600, 300), {11906, 16838}); // a clipping keeps the stated paper
}

TEST(aLoneWordLeavesRoomToTypeOn) {
    CHECK_NEAR(sectionsOf(Press().line("Barley", {}).laidOut())[0].setup.margins.right.value, 1440,
               10);
}

TEST(withoutBoxesStatedValuesStand) {
    const Document document =
        layout::layOut(EdFile().paragraph("word", {.left = 700, .before = 500}).read(),
                       layout::Mode::editable, layout::standardMetrics());
    CHECK(paragraphsOf(document)[0].format ==
          ParagraphFormat{.leftIndent = 700_tw, .spaceBefore = 500_tw});
}

TEST(tooFewBoxesAreNotTrusted) {
    Press press;
    press.line("Boxed", {}).file.paragraph(prose(30));
    CHECK_EQUAL(paragraphsOf(press.laidOut())[0].format.firstLineIndent, 700_tw);
}

TEST(columnsGivenOutOfOrderAreReadLeftToRight) {
    Press press;
    press.paragraph(prose(90, 2), {.x = 6200, .justifyTo = 10400});
    press.paragraph(prose(90, 1), {.x = 1440, .justifyTo = 5640});
    const Document document = press.laidOut();
    CHECK_EQUAL(textsOf(document), {prose(90, 1), prose(90, 2)});
    const Section& section = sectionsOf(document).at(0);
    CHECK_EQUAL(section.columns.size(), 2);
    CHECK_EQUAL(section.columns[0].width, section.columns[1].width);
    CHECK_NEAR(section.columns[0].width.value, 4200, 20);
    CHECK_NEAR(section.columns[0].gapAfter.value, 560, 20);
    CHECK_EQUAL(section.flows.size(), 1);
}

TEST(aSidebarStaysInItsOwnColumn) {
    Press press;
    press.paragraph(prose(20, 1), {.x = 1440, .points = 9, .justifyTo = 3600}, 0);
    press.paragraph(prose(300, 2), {.x = 4200, .justifyTo = 10400});
    const Section section = sectionsOf(press.laidOut()).at(0);
    CHECK_EQUAL(section.flows.size(), 2);
    CHECK_NEAR(section.columns[1].width.value, 6200, 20);
}

TEST(aHeadingInsideTheEnginesParagraphIsSetApart) {
    Press press;
    const double next = press.paragraph(prose(40), {.justifyTo = 10440});
    press.nextLine("Spring Accounts",
                   {.baseline = next + 400, .points = 16, .face = {.bold = true}});
    CHECK_EQUAL(textsOf(press.laidOut()), {prose(40), "Spring Accounts"});
    CHECK_EQUAL(paragraphsOf(press.laidOut())[1].style, "Heading 1");
}

TEST(shortLinesOfDialogueAreParagraphs) {
    Press press;
    const double next = press.paragraph(prose(60), {.justifyTo = 10440});
    const std::string full = "Well then, said the miller, who had carried a sack of barley over "
                             "frozen fields while all his";
    press.line("No, not today.", {.x = 1800, .baseline = next})
        .nextLine(full, {.x = 1800, .baseline = next + 300, .justifyTo = 10440})
        .nextLine("neighbours slept.", {.baseline = next + 600});
    CHECK_EQUAL(textsOf(press.laidOut()),
                {prose(60), "No, not today.", full + " neighbours slept."});
}

TEST(anIndentedBlockGivenLineByLineIsOneParagraph) {
    Press press;
    Setting at{.x = 2440, .justifyTo = 9440};
    at.baseline = press.paragraph(prose(60), {.justifyTo = 10440}) + 300;
    const std::string full =
        "the miller carried a sack of barley over frozen fields while his neighbours";
    for (int i = 0; i < 3; ++i, at.baseline += 300) {
        press.line(full, at);
    }
    press.line("slept.", {.x = 2440, .baseline = at.baseline});
    const Paragraph quotation = paragraphsOf(press.laidOut()).back();
    CHECK_EQUAL(quotation.lines.size(), 4);
    CHECK_EQUAL(quotation.format.alignment, Alignment::justified);
    CHECK_NEAR(quotation.format.rightIndent.value, 1000, 20);
}

TEST(loneShortLinesAreNotJoined) {
    Press press;
    press.line("oats", {})
        .line("oats and rye", {.baseline = 2300})
        .line("oats and rye and winter barley", {.baseline = 2600});
    CHECK_EQUAL(textsOf(press.laidOut()),
                {"oats", "oats and rye", "oats and rye and winter barley"});
}

TEST(aRunningHeadAndItsPageNumberShareALine) {
    Press press;
    press.line("Winter Accounts", {.baseline = 1200}).line("17", {.x = 10200, .baseline = 1200});
    press.paragraph(prose(80), {.justifyTo = 10440});
    const Paragraph head = paragraphsOf(press.laidOut(layout::Mode::plain))[0];
    CHECK_EQUAL(textOf(head), u"Winter Accounts\t17");
    CHECK_EQUAL(head.format.tabStops.at(0).alignment, Alignment::right);
}

Press listOf(const Strings& items) {
    Press press;
    double baseline = press.paragraph(prose(50), {.justifyTo = 10440});
    for (const std::string& item : items) {
        press.line(item, {.x = 1800, .baseline = baseline += 300});
    }
    return press;
}

TEST(numbersInSequenceBecomeAList) {
    const auto paragraphs =
        paragraphsOf(listOf({"3) Barley", "4) Winter wheat", "5) Oats"}).laidOut());
    CHECK_EQUAL(textOf(paragraphs.at(2)), u"Winter wheat");
    const ListItem item = paragraphs[2].listItem.value();
    CHECK_EQUAL(item.number, 4);
    CHECK_EQUAL(item.suffix, u")");
    CHECK_EQUAL(item.list, paragraphs[3].listItem.value().list);
}

TEST(labelsThatProveNothingStayText) {
    for (const Strings& items :
         {Strings{"1. Barley", "7. Oats"}, Strings{"- Yes.", "- No."}, Strings{"A. Smith"}}) {
        const Strings texts = textsOf(listOf(items).laidOut());
        CHECK_EQUAL(Strings(texts.begin() + 1, texts.end()), items);
    }
}

TEST(falseEmphasisIsDropped) {
    Press press;
    press.paragraph("In " + prose(60), {.justifyTo = 10440});
    Document document = press.file.read();
    std::vector<Run>& runs =
        document.pages[0].sections[0].flows[0][0].as<Paragraph>()->lines[0].runs;
    Run word = runs[0];
    word.glyphs.resize(3);
    word.format.bold = true;
    runs[0].glyphs.erase(runs[0].glyphs.begin(), runs[0].glyphs.begin() + 3);
    runs.insert(runs.begin(), word);
    const auto paragraphs =
        paragraphsOf(layout::layOut(document, layout::Mode::editable, layout::standardMetrics()));
    CHECK(!paragraphs[0].lines[0].runs[0].format.bold);
}

TEST(aPictureWithNoSizeTakesThePlaceholdersRoom) {
    const auto pageWith = [](int width, int height, layout::Mode mode) {
        Press press;
        press.file.open().line().picture(1, Packed(), width, height);
        press.paragraph(prose(90), {.baseline = 4000, .justifyTo = 10440});
        return press.laidOut(mode);
    };
    for (const layout::Mode mode : {layout::Mode::editable, layout::Mode::exact}) {
        const Document unsized = pageWith(0, 0, mode);
        const auto expected = paragraphsOf(pageWith(2880, 720, mode));
        const auto paragraphs = paragraphsOf(unsized);
        CHECK(unsized.pages[0].pictures.at(0).size == Size{2880_tw, 720_tw});
        CHECK_EQUAL(paragraphs.size(), 2);
        CHECK(paragraphs[0].format == expected.at(0).format);
        CHECK(paragraphs[1].format == expected.at(1).format);
    }
}

TEST(exactKeepsEveryLineEnd) {
    Press press;
    press.paragraph(prose(40), {.justifyTo = 7000});
    const auto lines = paragraphsOf(press.file.read())[0].lines;
    std::string expected;
    for (const Line& line : lines) {
        expected += (expected.empty() ? "" : "\n") + toUtf8(textOf(line));
    }
    CHECK_EQUAL(joined(textsOf(press.laidOut(layout::Mode::exact))), expected);
}

TEST(plainIsOneColumnWithNoFrames) {
    Press press;
    press.file.frame();
    press.paragraph(prose(90, 2), {.x = 6200, .justifyTo = 10400});
    press.file.endFrame();
    press.paragraph(prose(90, 1), {.x = 1440, .justifyTo = 5640});
    const Document document = press.laidOut(layout::Mode::plain);
    CHECK_EQUAL(textsOf(document), {prose(90, 1), prose(90, 2)});
    CHECK_EQUAL(sectionsOf(document).at(0).columns.size(), 1);
    CHECK(std::ranges::all_of(sectionsOf(document)[0].flows[0],
                              [](const Block& block) { return block.as<Paragraph>() != nullptr; }));
}

} // namespace
} // namespace cuneiform::test
