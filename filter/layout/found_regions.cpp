#include "layout/found_regions.hpp"

#include "layout/tables/grid.hpp"

#include <algorithm>

namespace cuneiform::layout {

using namespace model;

namespace {

/// Nothing for a rule or a blank.
std::optional<Zone::Kind> kindOfElement(const Element& element) {
    if (const TextParagraph* text = element.text()) {
        const Role role = text->form.role;
        if (role == Role::heading || role == Role::caption) {
            return role == Role::heading ? Zone::Kind::heading : Zone::Kind::caption;
        }
        return role == Role::note ? Zone::Kind::note : Zone::Kind::text;
    }
    if (element.table() != nullptr) {
        return Zone::Kind::table;
    }
    return element.figure()->picture() ? std::optional(Zone::Kind::picture) : std::nullopt;
}

std::vector<double> innerOf(const std::vector<double>& edges, double moved) {
    std::vector<double> inner(edges.begin() + 1, edges.end() - 1);
    std::ranges::for_each(inner, [&](double& at) { at -= moved; });
    return inner;
}

std::vector<int> inPixels(const std::vector<double>& places, Span upright, int origin, int length) {
    std::vector<int> pixels;
    for (const double at : places) {
        if (upright.holds(at)) {
            pixels.push_back(origin +
                             static_cast<int>(std::lround((at - upright.from) * length /
                                                          std::max(upright.length(), 1.0))));
        }
    }
    return pixels;
}

std::vector<Rect> mergesIn(const Grid& grid, Offset moved) {
    std::vector<Rect> merges;
    for (const GridCell& cell : grid.cells) {
        if (cell.isMerged()) {
            merges.push_back(grid.boxOf(cell).moved(-moved));
        }
    }
    return merges;
}

std::optional<std::vector<PixelBox>> mergesOnScan(const Zone& zone, const PixelBox& box) {
    if (!zone.merges) {
        return std::nullopt;
    }
    const auto place = [](double at, Span upright, int origin, int length) {
        return origin +
               std::round(length * std::clamp((at - upright.from) / std::max(upright.length(), 1.0),
                                              0.0, 1.0));
    };
    std::vector<PixelBox> merges;
    for (const Rect& cell : *zone.merges) {
        merges.push_back(pixelBoxOf(place(cell.x.from, zone.box.x, box.x, box.width),
                                    place(cell.y.from, zone.box.y, box.y, box.height),
                                    place(cell.x.to, zone.box.x, box.x, box.width),
                                    place(cell.y.to, zone.box.y, box.y, box.height)));
    }
    return merges;
}

ScanRegion onScan(const Zone& zone, const PixelBox& box) {
    return {zone.kind,
            box,
            zone.floats,
            inPixels(zone.rows, zone.box.y, box.y, box.height),
            inPixels(zone.columns, zone.box.x, box.x, box.width),
            mergesOnScan(zone, box)};
}

} // namespace

FoundRegions::FoundRegions(Structure& structure, const Evidence& evidence) : evidence_(evidence) {
    const std::vector<ColumnContent*> columns = structure.columns();
    for (std::size_t at = 0; at < columns.size(); ++at) {
        for (const Element& element : columns[at]->elements) {
            const std::optional<Zone::Kind> kind = kindOfElement(element);
            if (!kind) {
                continue;
            }
            Part part{{*kind, element.box().moved(-element.moved)}, element.zone, columns[at]};
            part.zone.floats =
                at + structure.floats.size() >= columns.size() && kind != Zone::Kind::picture;
            if (const TextTable* table = element.table()) {
                part.zone.rows = innerOf(table->grid->rowEdges, element.moved.down);
                part.zone.columns = innerOf(table->grid->columnEdges, element.moved.right);
                part.zone.merges = mergesIn(*table->grid, element.moved);
            } else if (const Zone* zone = givenZoneOf(part.zone.box, evidence.zones);
                       kind == Zone::Kind::picture && zone != nullptr && zone->kind == kind) {
                part.given = zone;
            }
            parts_.push_back(std::move(part));
        }
    }
}

std::vector<FoundRegions::Part> FoundRegions::merged(Span notes) const {
    std::vector<Part> parts;
    for (Part part : parts_) {
        Zone::Kind& kind = part.zone.kind;
        kind =
            kind == Zone::Kind::text && !part.zone.floats && notes.holds(part.zone.box.y.middle())
                ? Zone::Kind::note
                : kind;
        Part* last = parts.empty() ? nullptr : &parts.back();
        const bool follows =
            last != nullptr && last->column == part.column && last->given == part.given;
        // One frame is one region, whatever its paragraphs are.
        if (follows &&
            (part.zone.floats ||
             (last->zone.kind == kind && (kind == Zone::Kind::text || kind == Zone::Kind::note)))) {
            last->zone.box.include(part.zone.box);
            last->zone.kind = last->zone.kind == kind ? kind : Zone::Kind::text;
        } else {
            parts.push_back(std::move(part));
        }
    }
    return parts;
}

std::vector<ScanRegion> FoundRegions::list(const Page& page, const std::array<Rect, 2>& furniture,
                                           Span notes) const {
    const double margin = evidence_.bodySize / 10;
    std::vector<Part> parts = merged(notes);
    if (const Rect& box = furniture[0]; !box.empty()) {
        parts.insert(parts.begin(), {{Zone::Kind::header, box}, givenZoneOf(box, evidence_.zones)});
    }
    if (const Rect& box = furniture[1]; !box.empty()) {
        parts.push_back({{Zone::Kind::footer, box}, givenZoneOf(box, evidence_.zones)});
    }
    const Upright upright(page.scan);
    std::vector<ScanRegion> regions;
    std::vector<bool> listed(page.givenRegions.size());
    for (Part& part : parts) {
        if (part.given == nullptr) {
            part.zone.box =
                part.zone.box.widened(part.zone.kind == Zone::Kind::picture ? 0 : margin);
            regions.push_back(onScan(part.zone, upright.onScan(part.zone.box)));
        } else if (const std::size_t index = part.given - evidence_.zones.data(); !listed[index]) {
            listed[index] = true;
            Zone zone = *part.given;
            zone.rows = part.zone.rows;
            zone.columns = part.zone.columns;
            zone.merges = part.zone.merges;
            regions.push_back(onScan(zone, page.givenRegions[index].box));
        }
    }
    for (std::size_t index = 0; index < listed.size(); ++index) {
        if (!listed[index]) {
            regions.push_back(page.givenRegions[index]);
        }
    }
    std::erase_if(regions, [](const ScanRegion& region) { return region.box.empty(); });
    return regions;
}

} // namespace cuneiform::layout
