#include "layout/geometry/region_edits.hpp"

#include "layout/geometry/geometry.hpp"

#include <algorithm>

namespace cuneiform::layout {

using namespace model;

namespace {

/// A box turns with the page about its own centre, so a part of it stands a little to one side.
ScanRegion partOf(ScanRegion region, bool level, Span along, double skew) {
    Rect part = rectOf(region.box);
    Span& own = level ? part.y : part.x;
    const double aside = std::round((along.middle() - own.middle()) * skew);
    own = {along.from, std::max(along.to, along.from)};
    part = part.moved(level ? Offset{-aside, 0} : Offset{0, aside});
    region.box = pixelBoxOf(part.x.from, part.y.from, part.x.to, part.y.to);
    return region;
}

bool runsAcross(const ScanRegion& inner, const ScanRegion& text) {
    using Kind = ScanRegion::Kind;
    const Rect one = rectOf(inner.box);
    const Rect other = rectOf(text.box);
    // Text runs round a picture or a float, and noise leaves no trace.
    const bool flows = !inner.floats && inner.kind != Kind::picture && inner.kind != Kind::noise;
    return flows && !text.floats && text.kind == Kind::text && one.area() < other.area() &&
           one.y.overlap(other.y) > 0.8 * one.y.length() &&
           one.x.overlap(other.x) > 0.6 * std::min(one.x.length(), other.x.length()) &&
           one.y.length() < other.y.length();
}

/// Where in the order a new region with this box most likely belongs.
std::size_t placeFor(const PixelBox& box, const ScanRegions& regions) {
    const Rect own = rectOf(box);
    std::size_t place = 0;
    for (std::size_t at = 0; at < regions.size(); ++at) {
        const Rect other = rectOf(regions[at].box);
        const bool sameColumn =
            other.x.overlap(own.x) > std::min(own.x.length(), other.x.length()) / 4;
        const bool before = sameColumn ? other.y.middle() < own.y.middle()
                                       : other.x.from < own.x.from && other.y.from < own.y.to;
        place = before && !regions[at].floats && regions[at].kind != ScanRegion::Kind::noise
                    ? at + 1
                    : place;
    }
    return place;
}

/// Pixels. No row or column is as thin, and no hand is steadier.
constexpr int dividerSlack = 10;

bool reachesInto(const PixelBox& box, const PixelBox& cell) {
    // A stroke of the mouse may have no height.
    return rectOf(box).widened(0.5).intersects(rectOf(cell).widened(-1));
}

/// From the last divider before the span to the first after it.
Span snappedOut(Span span, const std::vector<int>& dividers, Span whole) {
    span = span.widened(-std::min<double>(dividerSlack, span.length() / 2));
    for (const int at : dividers) {
        if (at <= span.from) {
            whole.from = std::max<double>(whole.from, at);
        } else if (at >= span.to) {
            whole.to = std::min<double>(whole.to, at);
        }
    }
    return whole;
}

bool isCrossed(const PixelBox& cell, const ScanRegion& table) {
    const Rect inner = rectOf(cell).widened(-2);
    return std::ranges::any_of(table.rows, [&](int at) { return inner.y.holds(at); }) ||
           std::ranges::any_of(table.columns, [&](int at) { return inner.x.holds(at); });
}

void cutMerges(ScanRegion& table, bool level, int at) {
    if (!table.merges) {
        return;
    }
    std::vector<PixelBox> parts;
    for (const PixelBox& cell : *table.merges) {
        const Span span = level ? rectOf(cell).y : rectOf(cell).x;
        if (span.widened(-2).holds(at)) {
            parts.push_back(partOf({.box = cell}, level, {span.from, 1.0 * at}, 0).box);
            parts.push_back(partOf({.box = cell}, level, {1.0 * at, span.to}, 0).box);
        } else {
            parts.push_back(cell);
        }
    }
    std::erase_if(parts, [&](const PixelBox& part) { return !isCrossed(part, table); });
    table.merges = std::move(parts);
}

} // namespace

ScanRegions untangled(ScanRegions regions, double skew) {
    const std::size_t most = 3 * regions.size();
    for (std::size_t at = 0; at < regions.size() && regions.size() < most; ++at) {
        const ScanRegion text = regions[at];
        const auto found = std::ranges::find_if(
            regions, [&](const ScanRegion& each) { return runsAcross(each, text); });
        if (found == regions.end()) {
            continue;
        }
        const ScanRegion& inner = *found;
        const Span y = rectOf(text.box).y;
        const Span cut = rectOf(inner.box).y;
        ScanRegions parts{partOf(text, true, {y.from, cut.from}, skew), inner,
                          partOf(text, true, {cut.to, y.to}, skew)};
        std::erase_if(parts, [](const ScanRegion& part) { return part.box.empty(); });
        at -= found - regions.begin() < static_cast<std::ptrdiff_t>(at) ? 1 : 0;
        regions.erase(found);
        const auto place = regions.erase(regions.begin() + static_cast<std::ptrdiff_t>(at));
        regions.insert(place, parts.begin(), parts.end());
        --at; // the upper part may hold another
    }
    return regions;
}

void divide(ScanRegions& regions, std::size_t index, bool level, int at, double skew) {
    const ScanRegion whole = regions.at(index);
    const Span span = level ? rectOf(whole.box).y : rectOf(whole.box).x;
    if (!span.widened(-1).holds(at)) {
        return;
    }
    if (whole.kind == ScanRegion::Kind::table) {
        std::vector<int>& dividers = level ? regions[index].rows : regions[index].columns;
        auto divider = std::ranges::lower_bound(dividers, at - dividerSlack);
        if (divider == dividers.end() || *divider > at + dividerSlack) {
            divider = dividers.insert(divider, at);
        }
        cutMerges(regions[index], level, *divider);
        return;
    }
    regions[index] = partOf(whole, level, {span.from, 1.0 * at}, skew);
    regions.insert(regions.begin() + static_cast<std::ptrdiff_t>(index) + 1,
                   partOf(whole, level, {1.0 * at, span.to}, skew));
}

bool mergeCells(ScanRegion& table, const PixelBox& box) {
    const Rect whole = rectOf(table.box);
    const Span x = snappedOut(rectOf(box).x, table.columns, whole.x);
    const Span y = snappedOut(rectOf(box).y, table.rows, whole.y);
    PixelBox cell = pixelBoxOf(x.from, y.from, x.to, y.to);
    std::vector<PixelBox> merges = table.merges.value_or(std::vector<PixelBox>());
    // It takes in the merged cells that it meets, and may then meet more.
    for (auto met = merges.begin(); met != merges.end();) {
        if (reachesInto(cell, *met)) {
            cell = unionOf(cell, *met);
            merges.erase(met);
            met = merges.begin();
        } else {
            ++met;
        }
    }
    if (!reachesInto(box, table.box) || !isCrossed(cell, table)) {
        return false;
    }
    merges.push_back(cell);
    table.merges = std::move(merges);
    return true;
}

bool splitCells(ScanRegion& table, const PixelBox& box) {
    return table.merges && std::erase_if(*table.merges, [&](const PixelBox& cell) {
                               return reachesInto(box, cell);
                           }) > 0;
}

void inheritMerges(ScanRegion& table, const ScanRegion& before) {
    table.merges = before.merges;
    for (const bool level : {true, false}) {
        for (const int at : level ? table.rows : table.columns) {
            if (std::ranges::none_of(level ? before.rows : before.columns,
                                     [&](int old) { return std::abs(old - at) <= dividerSlack; })) {
                cutMerges(table, level, at);
            }
        }
    }
}

void merge(ScanRegions& regions, const std::vector<std::size_t>& indices) {
    for (std::size_t at = indices.size(); at-- > 1;) {
        ScanRegion& first = regions.at(indices.front());
        first = {first.kind, unionOf(first.box, regions.at(indices[at]).box), first.floats};
        regions.erase(regions.begin() + static_cast<std::ptrdiff_t>(indices[at]));
    }
}

void impose(ScanRegions& regions, const ScanRegion& region) {
    std::erase_if(regions, [&](const ScanRegion& each) {
        return rectOf(each.box).sharedArea(rectOf(region.box)) > rectOf(each.box).area() / 2;
    });
    regions.insert(regions.begin() + static_cast<std::ptrdiff_t>(placeFor(region.box, regions)),
                   region);
}

} // namespace cuneiform::layout
