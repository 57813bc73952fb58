#include "layout/missed_cells.hpp"

#include "layout/geometry/upright.hpp"
#include "layout/regions/regions.hpp"
#include "layout/tables/grid.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

std::vector<std::shared_ptr<const Grid>> tablesIn(const Evidence& evidence) {
    Regions regions = findRegions(evidence);
    std::vector<std::shared_ptr<const Grid>> tables;
    regions.bands.push_back({{std::move(regions.floats)}});
    for (const RegionBand& band : regions.bands) {
        for (const RegionColumn& column : band.columns) {
            std::ranges::transform(column, std::back_inserter(tables), &Region::grid);
        }
    }
    std::erase(tables, nullptr);
    return tables;
}

void addUnreadPrint(const GridCell& cell, const Evidence& evidence, std::vector<PixelBox>& boxes) {
    for (const TextLine& line : cell.lines) {
        for (const Word& word : line.words) {
            if (const Letter& letter = word.letters.front();
                letter.picture && evidence.pictures.at(*letter.picture).isUnreadPrint) {
                boxes.push_back(letter.glyph.box);
            }
        }
    }
}

} // namespace

std::vector<PixelBox> missedCellsOf(const Page& page, const images::Bitmap& scan) {
    constexpr std::size_t fewestRules = 3;
    // Most pages have no sign of a table, and are spared the look at their pixels.
    if (page.writing != Writing::fromTheLeft || !hasTrustworthyBoxes(page) ||
        (page.recognition.statedRules.size() < fewestRules &&
         tablesIn(gatherEvidence(page, nullptr, standardMetrics())).empty())) {
        return {};
    }
    const images::Image image{scan};
    const Evidence evidence = gatherEvidence(page, &image, standardMetrics());
    std::vector<PixelBox> boxes;
    for (const std::shared_ptr<const Grid>& table : tablesIn(evidence)) {
        std::ranges::for_each(table->cells,
                              [&](const GridCell& cell) { addUnreadPrint(cell, evidence, boxes); });
    }
    return boxes;
}

} // namespace cuneiform::layout
