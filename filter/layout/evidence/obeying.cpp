#include "layout/evidence/obeying.hpp"

#include <algorithm>

namespace cuneiform::layout {

using namespace model;

namespace {

bool showsUnreadInk(const Zone& zone, const Ink& ink, const Evidence& evidence,
                    const Upright& upright) {
    constexpr double smallestSide = 3; // ems
    constexpr double mostText = 0.05;
    constexpr Span inked{0.03, 0.9};
    double text = 0;
    for (const TextLine& line : evidence.lines) {
        text += line.box.sharedArea(zone.box);
    }
    const PixelBox box = upright.onScan(zone.box);
    // The scanner's bed shows at the edges, and engines take it for a photograph.
    const Rect inner = evidence.sheet.widened(-evidence.bodySize / 2);
    return std::min(zone.box.x.length(), zone.box.y.length()) > smallestSide * evidence.bodySize &&
           inner.sharedArea(zone.box) > 0.99 * zone.box.area() &&
           text < mostText * zone.box.area() &&
           inked.holds(ink.amountIn(box).pixels / (1.0 * box.width * box.height));
}

} // namespace

void clearZones(Evidence& evidence, bool hasScan) {
    const auto isCleared = [&](const Zone* zone) {
        return zone != nullptr &&
               (zone->kind == Zone::Kind::noise || (zone->kind == Zone::Kind::picture && hasScan));
    };
    evidence.lines = cutAtZones(std::move(evidence.lines), evidence.zones);
    std::ranges::copy_if(evidence.lines, std::back_inserter(evidence.pictured),
                         [&](const TextLine& line) {
                             return isCleared(line.zone) && line.zone->kind == Zone::Kind::picture;
                         });
    std::erase_if(evidence.lines, [&](const TextLine& line) { return isCleared(line.zone); });
    std::erase_if(evidence.figures, [&](const Figure& figure) {
        return isCleared(givenZoneOf(figure.box, evidence.zones));
    });
    std::erase_if(evidence.rules, [&](const Rule& rule) {
        const Zone* zone = givenZoneOf(rule.box, evidence.zones);
        return isCleared(zone) && zone->box.sharedArea(rule.box) > rule.box.area() / 2;
    });
    evidence.uncutPictures = std::ranges::count_if(evidence.zones, [&](const Zone& zone) {
        return !hasScan && zone.given && zone.kind == Zone::Kind::picture &&
               std::ranges::none_of(evidence.figures, [&](const Figure& figure) {
                   return zone.box.holdsCentreOf(figure.box);
               });
    });
}

std::vector<PixelBox> picturesByZones(std::vector<PixelBox> found, const Ink& ink,
                                      const Evidence& evidence, const Upright& upright) {
    std::erase_if(found, [&](const PixelBox& picture) {
        const Rect box = upright(picture);
        double covered = 0;
        for (const Zone& zone : evidence.zones) {
            // A column of text may run round a picture.
            const bool surrounds =
                zone.kind == Zone::Kind::text && zone.box.area() > 2 * box.area();
            covered += zone.given && !surrounds ? zone.box.sharedArea(box) : 0;
        }
        return covered > box.area() / 2;
    });
    for (const Zone& zone : evidence.zones) {
        const auto meets = [&](const PixelBox& other) {
            return upright(other).intersects(zone.box);
        };
        const PixelBox box = upright.onScan(zone.box);
        if (zone.kind == Zone::Kind::picture &&
            (zone.given || (std::ranges::none_of(found, meets) &&
                            givenZoneOf(zone.box, evidence.zones) == nullptr &&
                            showsUnreadInk(zone, ink, evidence, upright)))) {
            const PixelBox cut = pixelBoxOf(box.x, box.y, std::min(box.x + box.width, ink.width()),
                                            std::min(box.y + box.height, ink.height()));
            if (!cut.empty()) {
                found.push_back(cut);
            }
        }
    }
    return found;
}

void restoreSpecks(Evidence& evidence) {
    // Lines that lost a speck were made anew.
    evidence.lines = cutAtZones(std::move(evidence.lines), evidence.zones);
    evidence.specks = cutAtZones(std::move(evidence.specks), evidence.zones);
    std::vector<const Zone*> filled(evidence.lines.size());
    std::ranges::transform(evidence.lines, filled.begin(), &TextLine::zone);
    for (TextLine& speck : std::exchange(evidence.specks, {})) {
        const Zone* zone = speck.zone;
        (zone != nullptr && std::ranges::count(filled, zone) == 0 ? evidence.lines
                                                                  : evidence.specks)
            .push_back(std::move(speck));
    }
}

} // namespace cuneiform::layout
