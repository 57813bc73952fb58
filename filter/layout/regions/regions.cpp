#include "layout/regions/regions.hpp"

#include "layout/regions/bands.hpp"
#include "layout/regions/boxes.hpp"
#include "layout/regions/figure_places.hpp"
#include "layout/regions/margins.hpp"
#include "layout/regions/text_floats.hpp"
#include "layout/tables/table_finding.hpp"
#include "model/text.hpp"
#include <array>

namespace cuneiform::layout {
namespace {

using namespace model;

RegionColumn regionsOf(BlockGroup column) {
    std::ranges::stable_sort(column, {}, [](const TextBlock* block) { return block->box.y.from; });
    RegionColumn regions;
    BlockGroup text;
    const auto close = [&] {
        if (!text.empty()) {
            regions.push_back(textRegionOf(std::exchange(text, {})));
        }
    };
    for (const TextBlock* block : column) {
        if (block->whole) {
            close();
            regions.push_back(*block->whole);
        } else {
            text.push_back(block);
        }
    }
    close();
    return regions;
}

bool isRuled(const RegionBand& band, const Evidence& evidence) {
    const double height = boxOf(band).y.length();
    std::size_t ruled = 0;
    for (std::size_t i = 1; i < band.columns.size(); ++i) {
        const Span gutter{boxOf(band.columns[i - 1]).x.to, boxOf(band.columns[i]).x.from};
        double length = 0;
        for (const Rule& rule : evidence.rules) {
            if (!rule.level() && gutter.widened(evidence.bodySize / 2).holds(rule.box.x.middle())) {
                length += std::max(rule.box.y.overlap(boxOf(band).y), 0.0);
            }
        }
        ruled += length > height / 2 ? 1 : 0;
    }
    return ruled * 2 >= band.columns.size();
}

/// A table that the file states takes its place among the text.
bool standsInText(const Figure& figure) {
    return figure.block.as<Table>() != nullptr;
}

} // namespace

const char* nameOf(Region::Kind kind) {
    return std::array{"text", "picture", "rule", "stated", "table"}.at(
        static_cast<std::size_t>(kind));
}

Rect boxOf(const RegionColumn& column) {
    Rect box;
    for (const Region& region : column) {
        box.include(region.box);
    }
    return box;
}

Rect boxOf(const RegionBand& band) {
    Rect box;
    for (const RegionColumn& column : band.columns) {
        box.include(boxOf(column));
    }
    return box;
}

Regions findRegions(const Evidence& evidence) {
    std::vector<const TextLine*> lines;
    for (const TextLine& line : evidence.lines) {
        lines.push_back(&line);
    }
    const std::vector<const TextLine*> marginal = takeLineNumbers(lines, evidence);
    std::vector<Grid> tables = takeTables(lines, evidence);
    std::vector<Rule> freeRules = evidence.rules;
    std::vector<Rect> wholes = boxesOf(evidence.figures, &Figure::box);
    for (const Grid& grid : tables) {
        const Rect& box = wholes.emplace_back(grid.box());
        std::erase_if(freeRules, [&](const Rule& rule) {
            return box.widened(evidence.bodySize / 2).holdsCentreOf(rule.box);
        });
    }
    std::vector<Region> boxes = takeBoxes(lines, freeRules, wholes, evidence);
    std::vector<TextBlock> blocks = findBlocks(lines, evidence);
    for (Grid& grid : tables) {
        const Rect box = grid.box();
        blocks.push_back(wholeBlockOf({.kind = Region::Kind::table,
                                       .box = box,
                                       .grid = std::make_shared<const Grid>(std::move(grid))}));
    }
    std::vector<Figure> figures;
    for (const Figure& figure : evidence.figures) {
        if (standsInText(figure)) {
            blocks.push_back(wholeBlockOf({Region::Kind::stated, figure.box, {}, figure.block}));
        } else {
            figures.push_back(figure);
        }
    }
    BlockGroup flowing;
    for (const TextBlock& block : blocks) {
        flowing.push_back(&block);
    }
    BlockGroup floating = takeFacingPage(flowing, evidence);

    Regions regions;
    for (const BlockColumns& found : findBands(flowing, evidence)) {
        RegionBand& band = regions.bands.emplace_back();
        std::ranges::transform(found.columns, std::back_inserter(band.columns), regionsOf);
        band.ruled = isRuled(band, evidence);
        floating.insert(floating.end(), found.floats.begin(), found.floats.end());
    }
    regions.floats = groupFloats(floating, regions.bands, evidence);
    std::ranges::move(boxes, std::back_inserter(regions.floats));
    if (!marginal.empty()) {
        const TextBlock numbers = blockOf(marginal);
        regions.floats.push_back(textRegionOf({&numbers}));
    }
    placeFigures(std::move(figures), freeRules, evidence, regions);
    if (regions.bands.empty()) {
        // What floats still needs a paragraph to be anchored to.
        const Rect place{{twipsPerInch, 3 * twipsPerInch}, {twipsPerInch, twipsPerInch + 1}};
        regions.bands.push_back({{{{Region::Kind::stated, place, {}, Block{Paragraph{}}}}}});
    }
    return regions;
}

} // namespace cuneiform::layout
