#include "layout/account/account.hpp"
#include "layout/blocks/blocks.hpp"
#include "layout/book/book.hpp"
#include "layout/boxes/reading_frame.hpp"
#include "layout/finishing/addresses.hpp"
#include "layout/metrics/line_breaking.hpp"
#include "layout/structure/heading_signs.hpp"
#include "layout/tables/row_signs.hpp"
#include "layout/tables/table_finding.hpp"
#include "layout/typesetting/typesetting.hpp"
#include "layout/weighing/weights.hpp"
#include "support/canvas.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace model;
using layout::standardMetrics;

/// A heading over two columns of one paragraph each.
Press articleInColumns() {
    Press press;
    press.line("The Mill in Winter",
               {.x = 4200, .baseline = 2000, .points = 20, .face = {.bold = true}});
    press.paragraph(prose(90, 1), {.baseline = 2800, .justifyTo = 5700});
    press.paragraph(prose(90, 2), {.x = 6200, .baseline = 2800, .justifyTo = 10460});
    return press;
}

/// A page with its evidence, from which the later stages start.
struct Stages {
    explicit Stages(const Press& press) : document(press.file.read()) {}

    std::vector<const layout::TextLine*> lines() const {
        std::vector<const layout::TextLine*> all(evidence.lines.size());
        std::iota(all.begin(), all.end(), evidence.lines.data());
        return all;
    }

    layout::Structure structure() const {
        return findStructure(findRegions(evidence), evidence, layout::Upright(page.scan),
                             layout::Lexicon(document, {}), standardMetrics());
    }

    Document document;
    Page& page = document.pages.at(0);
    layout::Evidence evidence = layout::gatherEvidence(page, nullptr, standardMetrics());
};

Strings linesAtWidth(const std::u16string& text, double ems) {
    const std::vector<layout::Segment> segments =
        segmentsOf(paragraphOf(text, {}), {}, standardMetrics());
    Strings lines;
    std::size_t start = 0;
    for (std::span rest(segments); !rest.empty();) {
        const std::size_t fitting = segmentsThatFit(rest, ems * 240 + 1);
        std::size_t length = 0;
        std::ranges::for_each(rest.first(fitting),
                              [&](const layout::Segment& each) { length += each.characters; });
        lines.push_back(toUtf8(text.substr(std::exchange(start, start + length), length)));
        rest = rest.subspan(fitting);
    }
    return lines;
}

TEST(metricsBreakLinesWhereUnicodeAllows) {
    CHECK_EQUAL(linesAtWidth(u"山川海空。水火", 4), {"山川海", "空。水火"});
    CHECK_EQUAL(linesAtWidth(u"山川海「空」水", 4), {"山川海", "「空」水"});
    CHECK_EQUAL(linesAtWidth(u"가나다라마", 3), {"가나다", "라마"});
    CHECK_EQUAL(linesAtWidth(u"well-known/rare", 3), {"well-", "known/rare"});
}

TEST(boxesOfAPageFromTheRightAreMirroredAndComeBack) {
    Page page = articleInColumns().file.read().pages.at(0);
    page.writing = Writing::fromTheRight;
    page.givenRegions = {{.box = {100, 200, 300, 400}}};
    layout::intoReadingFrame(page);
    CHECK_EQUAL(int{page.givenRegions[0].box.x}, page.scan.width - 400);
    layout::outOfReadingFrame(page);
    CHECK(page.givenRegions[0].box == PixelBox{100, 200, 300, 400});
}

TEST(evidenceGivesTheBodysSizeAndPitch) {
    const Stages stages(articleInColumns());
    CHECK_NEAR(stages.evidence.bodySize, 240, 12);
    CHECK_NEAR(stages.evidence.pitch, 300, 5);
    CHECK_EQUAL(std::ranges::min(stages.evidence.lines, {}, &layout::TextLine::baseline).text(),
                u"The Mill in Winter");
}

TEST(blocksKeepTheColumnsAndTheHeadingApart) {
    const Stages stages(articleInColumns());
    const std::vector<layout::TextBlock> blocks = findBlocks(stages.lines(), stages.evidence);
    CHECK_EQUAL(blocks.size(), 3U);
    CHECK_EQUAL(std::ranges::count_if(blocks, &layout::TextBlock::prose), 2);
}

TEST(tablesTakeTheirOwnLinesAndLeaveTheProse) {
    Press press;
    press.paragraph(prose(50), {.justifyTo = 10460});
    for (int row = 0; row < 4; ++row) {
        const double baseline = 4000 + 300 * row;
        press.line(std::array{"Oats", "Rye", "Wheat", "Barley"}.at(row), {.baseline = baseline});
        press.line(std::to_string(93 - 21 * row) + ".5", {.x = 4000, .baseline = baseline});
        press.line(std::to_string(640 - 110 * row), {.x = 6000, .baseline = baseline});
    }
    const Stages stages(press);
    std::vector<const layout::TextLine*> lines = stages.lines();
    const std::vector<layout::Grid> tables = takeTables(lines, stages.evidence);
    CHECK_EQUAL(tables.size(), 1U);
    CHECK_EQUAL(tables[0].cells.size(), 12U);
    CHECK_EQUAL(tables[0].cells[4].lines.at(0).text(), u"72.5");
    CHECK_EQUAL(lines.size(), stages.evidence.lines.size() - 12);
}

TEST(regionsAreABandOfOneColumnOverABandOfTwo) {
    const layout::Regions regions = findRegions(Stages(articleInColumns()).evidence);
    CHECK_EQUAL(regions.bands.size(), 2U);
    CHECK_EQUAL(regions.bands[0].columns.size(), 1U);
    CHECK_EQUAL(regions.bands[1].columns.size(), 2U);
    CHECK_EQUAL(regions.floats.size(), 0U);
}

TEST(structureHasEachParagraphsRoleAndSize) {
    const Stages stages(articleInColumns());
    layout::Structure structure = stages.structure();
    const std::vector<layout::TextParagraph*> paragraphs = structure.paragraphs();
    CHECK_EQUAL(paragraphs.size(), 3U);
    CHECK_EQUAL(paragraphs[0]->form.role, Role::heading);
    CHECK_EQUAL(paragraphs[0]->type.size, 20_pt);
    CHECK_EQUAL(paragraphs[2]->form.role, Role::body);
    CHECK_EQUAL(paragraphs[2]->form.format.alignment, Alignment::justified);
}

TEST(weighingHasAWeightForEachSignAndIsSureOfAPlainCase) {
    const Stages stages(articleInColumns());
    const std::vector<layout::Choice> choices = stages.structure().choices;
    CHECK_EQUAL(choices.size(), 1U);
    CHECK(choices[0].odds > 0 && choices[0].risk() < 0.05);
    // If this fails, tools/fitting/run is due.
    CHECK(std::ranges::equal(choices[0].signs, layout::headingNetwork.signs, {},
                             &layout::Sign::name, &layout::SignWeights::name));
}

TEST(weighingHasAWeightForEachSignOfARow) {
    Press press;
    press.line("Repairs to the wheel and to", {.baseline = 2000});
    press.line("the upper sluice", {.baseline = 2280});
    const Stages stages(press);
    const layout::Ruling ruling(stages.evidence);
    const layout::TextRows rows{rowOf({stages.lines().at(0)}, ruling),
                                rowOf({stages.lines().at(1)}, ruling)};
    // If this fails, tools/fitting/run is due.
    CHECK(std::ranges::equal(layout::RowSigns(rows, ruling).between(1), layout::rowNetwork.signs,
                             {}, &layout::Sign::name, &layout::SignWeights::name));
}

TEST(typesettingGivesTheColumnsTheirWidths) {
    Stages stages(articleInColumns());
    const layout::Tally tally =
        typeset(stages.structure(), {}, false, stages.page, standardMetrics());
    const std::vector<Column>& columns = stages.page.sections.back().columns;
    CHECK_EQUAL(columns.size(), 2U);
    CHECK_NEAR(columns[0].width.real(), 4260, 30);
    CHECK_NEAR(columns[0].gapAfter.real(), 500, 30);
    CHECK_EQUAL(tally.fallbacks.size(), 0U);
}

TEST(theBookTakesALoneNumberAtTheFootForThePages) {
    Press press = articleInColumns();
    press.line("27", {.x = 5800, .baseline = 15600});
    Stages stages(press);
    std::array<layout::Rect, 2> places;
    layout::Book(stages.document, {}, {}, standardMetrics())
        .takeFurniture(0, stages.evidence, stages.page, places);
    CHECK_EQUAL(stages.page.folio.value_or(Folio{}).number, 27);
    CHECK_EQUAL(std::ranges::count(stages.evidence.lines, u"27", &layout::TextLine::text), 0);
}

TEST(theAccountListsWhatThePageNoLongerHas) {
    Page page = articleInColumns().file.read().pages.at(0);
    layout::Account account(page);
    Blocks& flow = page.sections.front().flows.front();
    flow.erase(flow.begin());
    account.creditText(page);
    account.balance(page, {});
    CHECK_EQUAL(page.findings.leftOut.size(), 1U);
    CHECK_EQUAL(page.findings.leftOut[0].text, u"The Mill in Winter");
}

TEST(finishingLinksAnAddressWithoutItsBrackets) {
    Document document = Press().line("See (www.example.org/a).", {}).file.read();
    layout::linkAddresses(document);
    const std::vector<Run> runs = blocksOf<Paragraph>(document).at(0).lines.at(0).runs;
    CHECK_EQUAL(runs.size(), 3U);
    CHECK_EQUAL(runs[1].format.link, "https://www.example.org/a");
}

TEST(eachPageOfABookAsksForItsScanOnce) {
    const Press press = articleInColumns();
    Document book = press.file.read();
    book.pages.resize(12, book.pages.front());
    layout::Host host = Canvas().hostFor(press);
    std::vector<int> asked(book.pages.size());
    host.scanOf = [&, scanOf = host.scanOf](const Page& page, std::size_t index) {
        ++asked.at(index);
        return scanOf(page, index);
    };
    const Document result = layOut(book, layout::Mode::editable, standardMetrics(), host);
    CHECK_EQUAL(asked, std::vector<int>(12, 1));
    CHECK_EQUAL(result.pages.at(11).sections.back().columns.size(), 2U);
}

} // namespace
} // namespace cuneiform::test
