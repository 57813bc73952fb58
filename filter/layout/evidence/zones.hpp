#pragma once

#include "layout/evidence/text.hpp"
#include "layout/geometry/upright.hpp"
#include "model/region.hpp"

namespace cuneiform::layout {

/// A region that the user gave or the file states, on the upright page.
struct Zone {
    using Kind = model::ScanRegion::Kind;
    Kind kind = Kind::text;
    Rect box;
    bool given = false; ///< otherwise it is only a hint
    bool floats = false;
    std::vector<double> rows; ///< a table's inner dividers, in order
    std::vector<double> columns;
    std::optional<std::vector<Rect>> merges;
};

/// The given ones come first, in their order.
using Zones = std::vector<Zone>;

Zones zonesOf(const model::Page& page, const Upright& upright);

/// The zone that holds the centre of the box: a given one before a hint, an inner one before an
/// outer, and any other before text. May be null.
const Zone* zoneOf(const Rect& box, const Zones& zones);
const Zone* givenZoneOf(const Rect& box, const Zones& zones);

/// Cuts the lines where they enter or leave a given zone, and tells each its own.
TextLines cutAtZones(TextLines lines, const Zones& zones);

} // namespace cuneiform::layout
