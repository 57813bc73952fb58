#include "layout/regions/zoned.hpp"

#include "layout/tables/zone_table.hpp"

#include <map>

namespace cuneiform::layout {

namespace {

std::map<const Zone*, std::vector<const TextLine*>>
linesByZone(const std::vector<const TextLine*>& lines, const Zones& zones) {
    std::map<const Zone*, std::vector<const TextLine*>> held;
    for (const TextLine* line : lines) {
        if (const Zone* zone = line->zone != nullptr ? line->zone : zoneOf(line->box, zones)) {
            held[zone].push_back(line);
        }
    }
    return held;
}

void takeOut(const std::vector<const TextLine*>& some, std::vector<const TextLine*>& lines) {
    std::erase_if(lines, [&](const TextLine* line) { return std::ranges::count(some, line) > 0; });
}

} // namespace

Region tableRegionOf(Grid grid) {
    const Rect box = grid.box();
    return {.kind = Region::Kind::table,
            .box = box,
            .grid = std::make_shared<const Grid>(std::move(grid))};
}

std::vector<Region> takeGivenRegions(std::vector<const TextLine*>& lines,
                                     const Evidence& evidence) {
    std::vector<Region> regions;
    for (const auto& [zone, own] : linesByZone(lines, evidence.zones)) {
        if (zone != own.front()->zone) {
            continue;
        }
        std::optional<Grid> grid =
            zone->kind == Zone::Kind::table ? tableIn(*zone, own, evidence) : std::nullopt;
        const TextBlock block = blockOf(own);
        regions.push_back(grid ? tableRegionOf(std::move(*grid)) : textRegionOf({&block}));
        regions.back().zone = zone;
        takeOut(own, lines);
    }
    return regions;
}

std::vector<Grid> takeHintedTables(std::vector<const TextLine*>& lines, const Evidence& evidence) {
    std::vector<Grid> tables;
    for (const auto& [zone, own] : linesByZone(lines, evidence.zones)) {
        if (std::optional<Grid> grid =
                zone->kind == Zone::Kind::table ? tableIn(*zone, own, evidence) : std::nullopt) {
            tables.push_back(std::move(*grid));
            takeOut(own, lines);
        }
    }
    return tables;
}

} // namespace cuneiform::layout
