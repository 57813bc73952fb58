#include "layout/evidence/zones.hpp"

#include <algorithm>

namespace cuneiform::layout {

using namespace model;

namespace {

/// Where two zones overlap.
bool prevails(const Zone& one, const Zone& other) {
    constexpr double nested = 0.8;
    const bool apart =
        one.box.sharedArea(other.box) < nested * std::min(one.box.area(), other.box.area());
    if (apart && (one.kind == Zone::Kind::text) != (other.kind == Zone::Kind::text)) {
        return other.kind == Zone::Kind::text;
    }
    return one.box.area() <= other.box.area();
}

/// Text that runs round a picture of another shape than its box stays with its own zone.
const Zone* zoneOfWord(const Word& word, const TextLine& line, const Zones& zones) {
    const Zone* zone = givenZoneOf(word.box, zones);
    if (zone == nullptr || zone->kind != Zone::Kind::picture ||
        zone->box.sharedArea(line.box) > 0.9 * line.box.area()) {
        return zone;
    }
    const auto text = std::ranges::find_if(zones, [&](const Zone& other) {
        return other.given && other.kind != Zone::Kind::picture &&
               other.box.holdsCentreOf(word.box);
    });
    return text == zones.end() ? zone : &*text;
}

/// @param origin where the box begins, in pixels
std::vector<double> dividersOf(const std::vector<int>& pixels, int origin, int length,
                               Span upright) {
    std::vector<double> places;
    for (const int at : pixels) {
        if (at > origin && at < origin + length) {
            places.push_back(upright.from + upright.length() * (at - origin) / length);
        }
    }
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    return places;
}

/// They turn with their table, as its dividers do.
std::optional<std::vector<Rect>> mergesOf(const ScanRegion& region, const Rect& upright) {
    if (!region.merges) {
        return std::nullopt;
    }
    const PixelBox& table = region.box;
    const auto along = [](Span whole, int length, int from, int size) {
        const double scale = whole.length() / std::max(length, 1);
        return Span{whole.from + from * scale, whole.from + (from + size) * scale};
    };
    std::vector<Rect> merges;
    for (const PixelBox& cell : *region.merges) {
        merges.push_back({along(upright.x, table.width, cell.x - table.x, cell.width),
                          along(upright.y, table.height, cell.y - table.y, cell.height)});
    }
    return merges;
}

} // namespace

Zones zonesOf(const Page& page, const Upright& upright) {
    Zones zones;
    for (const auto* regions : {&page.givenRegions, &page.recognition.statedRegions}) {
        for (const ScanRegion& region : *regions) {
            const Rect box = upright(region.box);
            zones.push_back({region.kind, box, regions == &page.givenRegions, region.floats,
                             dividersOf(region.rows, region.box.y, region.box.height, box.y),
                             dividersOf(region.columns, region.box.x, region.box.width, box.x),
                             mergesOf(region, box)});
        }
    }
    return zones;
}

const Zone* zoneOf(const Rect& box, const Zones& zones) {
    const Zone* best = nullptr;
    for (const Zone& zone : zones) {
        if (zone.box.holdsCentreOf(box) &&
            (best == nullptr || (zone.given == best->given && prevails(zone, *best)))) {
            best = &zone;
        }
    }
    return best;
}

const Zone* givenZoneOf(const Rect& box, const Zones& zones) {
    const Zone* zone = zones.empty() || !zones.front().given ? nullptr : zoneOf(box, zones);
    return zone != nullptr && zone->given ? zone : nullptr;
}

TextLines cutAtZones(TextLines lines, const Zones& zones) {
    TextLines parts;
    for (TextLine& line : lines) {
        const auto zoneAt = [&](const Word& word) { return zoneOfWord(word, line, zones); };
        for (auto first = line.words.begin(); first != line.words.end();) {
            const Zone* zone = zoneAt(*first);
            const auto end = std::find_if(first, line.words.end(),
                                          [&](const Word& word) { return zoneAt(word) != zone; });
            if (first == line.words.begin() && end == line.words.end()) {
                line.zone = zone;
                parts.push_back(std::move(line));
                break;
            }
            TextLine& part = parts.emplace_back(lineOf({first, end}, line.stated));
            part.zone = zone;
            if (part.weight == 0) {
                part.size = line.size;
                part.baseline = line.baseline;
            }
            first = end;
        }
    }
    return parts;
}

} // namespace cuneiform::layout
