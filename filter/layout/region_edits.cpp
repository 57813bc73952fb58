#include "layout/region_edits.hpp"

#include "layout/evidence/ink/ink.hpp"
#include "layout/geometry/geometry.hpp"

#include <algorithm>

namespace cuneiform::layout {

using namespace model;

namespace {

Rect rectOf(const PixelBox& box) {
    return {{1.0 * box.x, 1.0 * box.x + box.width}, {1.0 * box.y, 1.0 * box.y + box.height}};
}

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
        const ScanRegion inner = *found;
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
        dividers.insert(std::ranges::upper_bound(dividers, at), at);
        return;
    }
    regions[index] = partOf(whole, level, {span.from, 1.0 * at}, skew);
    regions.insert(regions.begin() + static_cast<std::ptrdiff_t>(index) + 1,
                   partOf(whole, level, {1.0 * at, span.to}, skew));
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
