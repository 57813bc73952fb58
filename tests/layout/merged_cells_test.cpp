#include "layout/geometry/region_edits.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"
#include "record/encoding.hpp"
#include "record/regions_file.hpp"
#include "support/press.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

ScanRegion threeByThree() {
    return {ScanRegion::Kind::table, {0, 0, 300, 300}, false, {100, 200}, {100, 200},
            std::vector<PixelBox>()};
}

std::vector<std::vector<int>> mergesOf(const ScanRegion& table) {
    std::vector<std::vector<int>> boxes;
    for (const PixelBox& cell : table.merges.value_or(std::vector<PixelBox>())) {
        boxes.push_back({cell.x, cell.y, cell.width, cell.height});
    }
    return boxes;
}

TEST(aStrokeMergesTheCellsThatItReachesAndAnyMergedOnesAmongThem) {
    ScanRegion table = threeByThree();
    CHECK(!layout::mergeCells(table, {20, 20, 85, 30}));
    CHECK(!layout::mergeCells(table, {400, 20, 200, 200}));
    CHECK(layout::mergeCells(table, {50, 50, 100, 0}));
    CHECK_EQUAL(mergesOf(table), {{0, 0, 200, 100}});
    CHECK(layout::mergeCells(table, {150, 50, 5, 100}));
    CHECK_EQUAL(mergesOf(table), {{0, 0, 200, 200}});
    CHECK(!layout::splitCells(table, {250, 250, 10, 10}));
    CHECK(layout::splitCells(table, {150, 150, 10, 10}));
    CHECK_EQUAL(mergesOf(table), {});
}

TEST(aDividerCutsAMergedCellAlsoWhereTheTableHasOneAlready) {
    layout::ScanRegions regions{threeByThree()};
    layout::mergeCells(regions[0], {50, 50, 5, 200});
    layout::divide(regions, 0, true, 104, 0);
    CHECK_EQUAL(regions[0].rows, {100, 200});
    CHECK_EQUAL(mergesOf(regions[0]), {{0, 100, 100, 200}});
    layout::divide(regions, 0, true, 250, 0);
    CHECK_EQUAL(regions[0].rows, {100, 200, 250});
    CHECK_EQUAL(mergesOf(regions[0]), {{0, 100, 100, 150}});
}

TEST(mergedCellsAreStoredAndSaved) {
    ScanRegion table = threeByThree();
    layout::mergeCells(table, {50, 50, 100, 0});
    const std::vector<ScanRegion> regions{table, threeByThree(), {.box = {1, 2, 3, 4}}};
    CHECK(record::readRegions(record::writeRegions({{0, regions}}), {Scan{}}).at(0) == regions);
    CHECK(record::decode(record::encode({.regions = regions}))
              .value_or(record::PageRecord{})
              .regions == regions);
}

Strings cellsOn(const Page& page) {
    Strings cells;
    forEachFlow(page, [&](const Blocks& flow) {
        for (const Block& block : flow) {
            forEachChildList(block, [&](const Blocks& cell) {
                std::string& text = cells.emplace_back();
                forEachParagraph(
                    cell, [&](const Paragraph& paragraph) { text += toUtf8(textOf(paragraph)); });
            });
        }
    });
    return cells;
}

TEST(aWordThatStraddlesTwoColumnsIsTwoWords) {
    Press press;
    for (int row = 0; row < 4; ++row) {
        const double baseline = 2000 + 320 * row;
        press.line("Boat", {.baseline = baseline})
            .line("12", {.x = 4000, .baseline = baseline})
            .line("34", {.x = 5500, .baseline = baseline});
    }
    Document document = press.file.read();
    std::vector<Paragraph*> paragraphs;
    forEachParagraph(document, [&](Paragraph& paragraph) { paragraphs.push_back(&paragraph); });
    std::vector<Glyph>& second = paragraphs[4]->lines[0].runs.back().glyphs;
    std::ranges::copy(std::exchange(paragraphs[5]->lines, {})[0].runs[0].glyphs,
                      std::back_inserter(second));
    CHECK_EQUAL(toUtf8(textOf(*paragraphs[4])), "1234");
    const Strings cells = cellsOn(
        layout::layOut(document, layout::Mode::editable, layout::standardMetrics()).pages[0]);
    CHECK_EQUAL(Strings(cells.begin() + 3, cells.begin() + 6), {"Boat", "12", "34"});
}

} // namespace
} // namespace cuneiform::test
