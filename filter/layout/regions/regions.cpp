#include "layout/regions/regions.hpp"

#include "layout/regions/bands.hpp"
#include "layout/regions/boxes.hpp"
#include "layout/regions/figure_places.hpp"
#include "layout/regions/given_order.hpp"
#include "layout/regions/margins.hpp"
#include "layout/regions/text_floats.hpp"
#include "layout/regions/zoned.hpp"
#include "layout/tables/blank_cells.hpp"
#include "layout/tables/ruled_tables.hpp"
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

bool isRuled(const RegionBand& band, const std::vector<Rule>& rules, const Evidence& evidence) {
    const double em = evidence.bodySize;
    const auto isSideOfTint = [&](const Rule& rule) {
        return std::ranges::any_of(evidence.tints, [&](const Tint& tint) {
            return tint.box.widened(em / 4).holdsCentreOf(rule.box) &&
                   !tint.box.widened(-em / 4).holdsCentreOf(rule.box);
        });
    };
    const double height = boxOf(band).y.length();
    std::size_t ruled = 0;
    for (std::size_t i = 1; i < band.columns.size(); ++i) {
        const Span gutter{boxOf(band.columns[i - 1]).x.to, boxOf(band.columns[i]).x.from};
        double length = 0;
        for (const Rule& rule : rules) {
            if (!rule.level() && gutter.widened(em / 2).holds(rule.box.x.middle()) &&
                !isSideOfTint(rule)) {
                length += std::max(rule.box.y.overlap(boxOf(band).y), 0.0);
            }
        }
        ruled += length > height / 2 ? 1 : 0;
    }
    return ruled * 2 >= band.columns.size();
}

std::vector<Rule> rulesOutsideTables(const std::vector<Region>& regions, const Evidence& evidence) {
    std::vector<Rule> rules = evidence.rules;
    for (const Region& region : regions) {
        const Rect box = region.box.widened(evidence.bodySize / 2);
        std::erase_if(rules,
                      [&](const Rule& rule) { return region.grid && box.holdsCentreOf(rule.box); });
    }
    return rules;
}

/// Gives floating text the rules that enclose it.
Region boxedIfRuled(Region region, std::vector<Rule>& rules, const Evidence& evidence) {
    std::vector<const TextLine*> lines;
    for (const TextLine& line : region.lines) {
        lines.push_back(&line);
    }
    std::vector<Rule> left = rules;
    std::vector<Region> boxes = takeBoxes(lines, left, {}, evidence);
    if (boxes.size() != 1 || !lines.empty()) {
        return region;
    }
    rules = std::move(left);
    boxes.front().zone = region.zone;
    return std::move(boxes.front());
}

/// The rule over a column's notes, which are in smaller type; or the column's end.
RegionColumn::iterator notesOf(RegionColumn& column, double em) {
    const auto isSmall = [&](const Region& region) {
        return !region.lines.empty() && bodySizeOf(region.lines) < 0.93 * em;
    };
    const auto rule = std::find_if_not(column.rbegin(), column.rend(), isSmall);
    const bool found = rule != column.rbegin() && rule != column.rend() &&
                       rule + 1 != column.rend() && rule->kind == Region::Kind::rule;
    return found ? rule.base() - 1 : column.end();
}

/// Notes under each column are read after the text of all, where a level cut can part the two.
void partNotesFromColumns(std::vector<RegionBand>& bands) {
    if (bands.empty() || bands.back().columns.size() < 2) {
        return;
    }
    RegionBand text = bands.back();
    RegionBand notes;
    TextLines lines;
    for (const RegionColumn& column : text.columns) {
        const auto first = std::ranges::max_element(column, {}, [](const Region& region) {
            return region.lines.empty() ? 0 : bodySizeOf(region.lines);
        });
        lines.insert(lines.end(), first->lines.begin(), first->lines.end());
    }
    const double em = bodySizeOf(lines);
    for (RegionColumn& column : text.columns) {
        const auto first = notesOf(column, em);
        if (first == column.end()) {
            return;
        }
        notes.columns.emplace_back(first, column.end());
        column.erase(first, column.end());
    }
    if (boxOf(text).y.to < boxOf(notes).y.from + em / 2) {
        bands.back() = std::move(text);
        bands.push_back(std::move(notes));
    }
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
    std::vector<Region> wholes = takeGivenRegions(lines, evidence);
    const bool anyGiven = !wholes.empty();
    const std::vector<const TextLine*> marginal = takeLineNumbers(lines, evidence);
    std::vector<Region> sideBars = takeSideBars(lines, evidence);
    for (const auto take : {takeLattices, takeHintedTables, takeTables, takeRuledOffTables}) {
        for (Grid& grid : take(lines, evidence)) {
            addBlankCells(grid, evidence, evidence.sheet, boxesOf(wholes, &Region::box));
            wholes.push_back(tableRegionOf(std::move(grid)));
        }
    }
    std::vector<Rule> freeRules = rulesOutsideTables(wholes, evidence);
    std::vector<Rect> taken = boxesOf(evidence.figures, &Figure::box);
    std::ranges::transform(wholes, std::back_inserter(taken), &Region::box);
    std::vector<Region> boxes = takeBoxes(lines, freeRules, taken, evidence);
    std::ranges::move(sideBars, std::back_inserter(boxes));
    std::vector<TextBlock> blocks = findBlocks(lines, evidence);
    for (Region& region : wholes) {
        if (region.zone != nullptr && region.zone->floats) {
            boxes.push_back(boxedIfRuled(std::move(region), freeRules, evidence));
        } else {
            blocks.push_back(wholeBlockOf(std::move(region)));
        }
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
    std::ranges::copy(takeLabels(flowing, evidence), std::back_inserter(floating));

    Regions regions;
    for (const BlockColumns& found : findBands(flowing, evidence)) {
        RegionBand& band = regions.bands.emplace_back();
        std::ranges::transform(found.columns, std::back_inserter(band.columns), regionsOf);

        floating.insert(floating.end(), found.floats.begin(), found.floats.end());
    }
    regions.floats = groupFloats(floating, regions.bands, evidence);
    if (anyGiven) {
        keepGivenOrder(regions, evidence.bodySize);
    }
    for (RegionBand& band : regions.bands) {
        band.ruled = isRuled(band, freeRules, evidence);
    }
    std::ranges::move(boxes, std::back_inserter(regions.floats));
    if (!marginal.empty()) {
        const TextBlock numbers = blockOf(marginal);
        regions.floats.push_back(textRegionOf({&numbers}));
    }
    placeFigures(std::move(figures), freeRules, evidence, regions);
    if (!anyGiven) {
        partNotesFromColumns(regions.bands);
    }
    if (regions.bands.empty()) {
        // What floats still needs a paragraph to be anchored to.
        const Rect place{{twipsPerInch, 3 * twipsPerInch}, {twipsPerInch, twipsPerInch + 1}};
        regions.bands.push_back({{{{Region::Kind::stated, place, {}, Block{Paragraph{}}}}}});
    }
    return regions;
}

} // namespace cuneiform::layout
