#include "layout/tables/aisles.hpp"

#include <algorithm>

namespace cuneiform::layout {

namespace {

/// The places of the rules that run down most of the box, from the left.
std::vector<double> wallsIn(const Rect& box, const Ruling& ruling, double em) {
    constexpr double leastShare = 0.5;
    std::vector<double> walls;
    for (const Rule& rule : ruling.plumbIn(box)) {
        const double x = rule.box.x.middle();
        if (ruling.plumbShareOf({Span{x, x}.widened(em / 4), box.y}) > leastShare) {
            walls.push_back(x);
        }
    }
    std::ranges::sort(walls);
    return walls;
}

/// The rules of a table cross a column that was left empty, but stop at an aisle.
bool isAisle(const Rect& strip, const TextRows& rows, const Ruling& ruling, double em) {
    const auto rulesAt = [&](double x) {
        return ruling.levelIn({{x, x}, strip.y.widened(em)}).size();
    };
    const auto standsIn = [&](const Field& field) {
        return field.weight() > 0 && strip.x.holds(field.x.middle());
    };
    return strip.x.length() > em / 2 &&
           2 * rulesAt(strip.x.middle()) <
               std::min(rulesAt(strip.x.from - em), rulesAt(strip.x.to + em)) &&
           std::ranges::none_of(
               rows, [&](const TextRow& row) { return std::ranges::any_of(row.fields, standsIn); });
}

} // namespace

std::vector<double> ruledAislesIn(const TextRows& rows, const Ruling& ruling) {
    const Rect box = boxOf(rows);
    const double em = rows[rows.size() / 2].size;
    const std::vector<double> walls = wallsIn(box, ruling, em);
    std::vector<double> aisles;
    for (std::size_t at = 1; at < walls.size(); ++at) {
        if (const Span x{walls[at - 1], walls[at]}; isAisle({x, box.y}, rows, ruling, em)) {
            aisles.push_back(x.middle());
        }
    }
    return aisles;
}

std::vector<double> openAislesAmong(const std::vector<double>& edges,
                                    const std::vector<const TextRow*>& found) {
    constexpr int fewestRows = 3;
    constexpr int rowsToOneAcross = 3;
    std::vector<double> aisles;
    for (const double x : edges) {
        int left = 0;
        int right = 0;
        int across = 0;
        for (const TextRow* row : found) {
            if (row->x.widened(-row->size).holds(x)) {
                ++across;
            } else if (row->filled() > 1) {
                ++(row->x.middle() < x ? left : right);
            }
        }
        if (std::min(left, right) >= std::max(fewestRows, rowsToOneAcross * across)) {
            aisles.push_back(x);
        }
    }
    return aisles;
}

std::vector<double> aislesBeforeKeys(const TextRows& rows, const std::vector<double>& edges) {
    constexpr int fewestKeys = 3;
    std::vector<int> keys(edges.size() + 1);
    std::vector<int> entries(keys.size());
    for (const TextRow& row : rows) {
        for (const Field& field : row.fields) {
            ++entries[field.firstColumn];
            keys[field.firstColumn] += field.lastCharacter() == u':' ? 1 : 0;
        }
    }
    const bool found = edges.size() == 2 && keys[0] * 2 < entries[0] && keys[1] >= fewestKeys &&
                       keys[1] * 4 >= entries[1] * 3;
    return found ? std::vector{edges[0]} : std::vector<double>();
}

} // namespace cuneiform::layout
