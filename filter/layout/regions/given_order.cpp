#include "layout/regions/given_order.hpp"

#include "layout/tables/grid.hpp"

#include <algorithm>

namespace cuneiform::layout {

namespace {

using Sequence = std::vector<Region>;
using Axis = Span Rect::*;

/// In ems: neighbours may reach this far into each other.
constexpr double slightOverlap = 0.6;

void shift(TextLine& line, Offset by) {
    line.box = line.box.moved(by);
    line.baseline += by.down;
    for (Word& word : line.words) {
        shift(word, by);
    }
}

void shift(Region& region, Offset by) {
    const auto shiftLine = [&](TextLine& line) { shift(line, by); };
    region.box = region.box.moved(by);
    region.moved = {region.moved.right + by.right, region.moved.down + by.down};
    std::ranges::for_each(region.lines, shiftLine);
    if (region.grid) {
        Grid grid = *region.grid;
        std::ranges::for_each(grid.columnEdges, [&](double& x) { x += by.right; });
        std::ranges::for_each(grid.rowEdges, [&](double& y) { y += by.down; });
        for (GridCell& cell : grid.cells) {
            std::ranges::for_each(cell.lines, shiftLine);
        }
        region.grid = std::make_shared<const Grid>(std::move(grid));
    }
}

class Arranger {
public:
    explicit Arranger(double em) : em_(em) {}

    bool meet(Span one, Span other) const {
        return one.overlap(other) >
               std::min(slightOverlap * em_, std::min(one.length(), other.length()) / 2);
    }

    bool isStack(const Sequence& column) const {
        for (auto one = column.begin(); one != column.end(); ++one) {
            if (std::any_of(one + 1, column.end(),
                            [&](const Region& other) { return meet(one->box.y, other.box.y); })) {
                return false;
            }
        }
        return true;
    }

    std::vector<RegionBand> arrange(Sequence all, Sequence& floats) const {
        std::vector<Sequence> slabs;
        for (const Sequence& slab : cutAlong(&Rect::y, std::move(all))) {
            cutAtFullWidths(slab, slabs);
        }
        std::vector<RegionBand> bands;
        for (Sequence& slab : slabs) {
            std::vector<Sequence> columns = cutAlong(&Rect::x, slab);
            if (!std::ranges::all_of(columns,
                                     [&](const Sequence& each) { return isStack(each); })) {
                columns = untangle(std::move(slab), floats);
            }
            lineUp(&Rect::x, columns);
            std::ranges::for_each(columns, [&](Sequence& column) { stack(column); });
            bands.push_back({std::move(columns)});
        }
        stack(bands);
        return mergeSingleColumns(std::move(bands));
    }

private:
    /// Cuts wherever nothing that comes later shares the stretch of what came since the last cut.
    std::vector<Sequence> cutAlong(Axis axis, Sequence all) const {
        std::vector<Sequence> parts(1);
        Span reach;
        for (auto region = all.begin(); region != all.end(); ++region) {
            if (!parts.back().empty() && std::none_of(region, all.end(), [&](const Region& later) {
                    return meet(reach, later.box.*axis);
                })) {
                parts.emplace_back();
                reach = {};
            }
            reach.include(region->box.*axis);
            parts.back().push_back(std::move(*region));
        }
        return parts;
    }

    /// How far each stretch must move to follow the one before, with the gaps that the page has.
    std::vector<double> movesFor(const std::vector<Span>& spans) const {
        std::vector<Span> places = spans;
        std::ranges::stable_sort(places, {}, &Span::from);
        const bool inOrder = std::ranges::adjacent_find(spans, [&](Span one, Span next) {
                                 return next.middle() < one.middle() || meet(one, next);
                             }) == spans.end();
        std::vector<double> moves(spans.size());
        double next = places.front().from;
        for (std::size_t at = 0; at < spans.size() && !inOrder; ++at) {
            moves[at] = next - spans[at].from;
            const double gap = at + 1 < spans.size() ? -places[at].overlap(places[at + 1]) : 0;
            next += spans[at].length() + (gap < -em_ ? em_ : std::max(gap, 0.0));
        }
        return moves;
    }

    void lineUp(Axis axis, std::vector<Sequence>& parts) const {
        std::vector<Span> spans(parts.size());
        std::ranges::transform(parts, spans.begin(),
                               [&](const Sequence& part) { return boxOf(part).*axis; });
        const std::vector<double> moves = movesFor(spans);
        for (std::size_t at = 0; at < parts.size(); ++at) {
            for (Region& region : parts[at]) {
                shift(region, axis == &Rect::x ? Offset{moves[at], 0} : Offset{0, moves[at]});
            }
        }
    }

    void stack(Sequence& column) const {
        std::vector<Span> spans(column.size());
        std::ranges::transform(column, spans.begin(),
                               [](const Region& region) { return region.box.y; });
        const std::vector<double> moves = movesFor(spans);
        for (std::size_t at = 0; at < column.size(); ++at) {
            shift(column[at], {0, moves[at]});
        }
    }

    void stack(std::vector<RegionBand>& bands) const {
        std::vector<Span> spans(bands.size());
        std::ranges::transform(bands, spans.begin(),
                               [](const RegionBand& band) { return boxOf(band).y; });
        const std::vector<double> moves = movesFor(spans);
        for (std::size_t at = 0; at < bands.size(); ++at) {
            for (RegionColumn& column : bands[at].columns) {
                std::ranges::for_each(column, [&](Region& region) {
                    shift(region, {0, moves[at]});
                });
            }
        }
    }

    /// Whether it stands over or under two regions that are side by side.
    bool bridges(const Region& region, const Sequence& slab) const {
        for (auto one = slab.begin(); one != slab.end(); ++one) {
            const auto isBeside = [&](const Region& other) {
                return &other != &region && meet(region.box.x, other.box.x) &&
                       !meet(one->box.x, other.box.x) && meet(one->box.y, other.box.y);
            };
            if (&*one != &region && meet(region.box.x, one->box.x) &&
                std::any_of(one + 1, slab.end(), isBeside)) {
                return true;
            }
        }
        return false;
    }

    /// What bridges columns and has nothing beside it is a band of its own, wherever the order puts
    /// it.
    void cutAtFullWidths(const Sequence& slab, std::vector<Sequence>& slabs) const {
        bool open = false;
        for (const Region& region : slab) {
            const bool alone =
                bridges(region, slab) && std::ranges::none_of(slab, [&](const Region& other) {
                    return &other != &region && meet(region.box.y, other.box.y);
                });
            (std::exchange(open, !alone) && !alone ? slabs.back() : slabs.emplace_back())
                .push_back(region);
        }
    }

    /// A band has no columns within columns, so what bridges two of them floats. If the order still
    /// jumps from column to column, the regions are poured into the columns one after another.
    std::vector<Sequence> untangle(Sequence slab, Sequence& floats) const {
        Sequence kept;
        for (const Region& region : slab) {
            (bridges(region, slab) ? floats : kept).push_back(region);
        }
        if (kept.empty()) {
            kept.push_back(std::move(floats.back()));
            floats.pop_back();
        }
        slab = kept;
        std::ranges::stable_sort(slab, {}, [](const Region& region) { return region.box.x.from; });
        const std::vector<Sequence> places = cutAlong(&Rect::x, std::move(slab));
        if (std::vector<Sequence> columns = cutAlong(&Rect::x, kept);
            columns.size() == places.size()) {
            return columns;
        }
        double height = 0;
        std::ranges::for_each(kept, [&](const Region& region) { height += region.box.y.length(); });
        const double top = boxOf(kept).y.from;
        std::vector<Sequence> columns(places.size());
        double poured = 0;
        for (Region& region : kept) {
            const double share = (poured + region.box.y.length() / 2) / std::max(height, 1.0);
            const auto at =
                std::min(static_cast<std::size_t>(share * static_cast<double>(places.size())),
                         places.size() - 1);
            poured += region.box.y.length();
            const double y = columns[at].empty() ? top : columns[at].back().box.y.to + em_ / 2;
            shift(region, {boxOf(places[at]).x.from - region.box.x.from, y - region.box.y.from});
            columns[at].push_back(std::move(region));
        }
        std::erase_if(columns, [](const Sequence& column) { return column.empty(); });
        return columns;
    }

    /// Its lines would all seem to end paragraphs in the other's measure.
    static bool isNarrowColumn(const RegionBand& band, const RegionBand& other) {
        constexpr double narrower = 1.5;
        constexpr std::size_t mostHeadingLines = 3;
        return band.columns.front().front().lines.size() > mostHeadingLines &&
               boxOf(band).x.length() * narrower < boxOf(other).x.length();
    }

    static std::vector<RegionBand> mergeSingleColumns(std::vector<RegionBand> bands) {
        std::vector<RegionBand> merged;
        for (RegionBand& band : bands) {
            if (!merged.empty() && merged.back().columns.size() == 1 && band.columns.size() == 1 &&
                !isNarrowColumn(band, merged.back()) && !isNarrowColumn(merged.back(), band)) {
                std::ranges::move(band.columns.front(),
                                  std::back_inserter(merged.back().columns.front()));
            } else {
                merged.push_back(std::move(band));
            }
        }
        return merged;
    }

    double em_;
};

/// A region that was not given follows the given one that it followed before.
Sequence inGivenOrder(Sequence flowing) {
    std::vector<std::pair<const Zone*, Region*>> keyed;
    for (Region& region : flowing) {
        keyed.emplace_back(
            region.zone != nullptr || keyed.empty() ? region.zone : keyed.back().first, &region);
    }
    std::ranges::stable_sort(keyed, std::less{}, [](const auto& each) { return each.first; });
    Sequence ordered;
    for (const auto& [zone, region] : keyed) {
        ordered.push_back(std::move(*region));
    }
    return ordered;
}

} // namespace

void keepGivenOrder(Regions& regions, double em) {
    const Arranger arranger(em);
    const auto isGiven = [](const Region& region) { return region.zone != nullptr; };
    Sequence flowing;
    bool sound = std::ranges::none_of(regions.floats, isGiven);
    const Zone* last = nullptr;
    for (const RegionBand& band : regions.bands) {
        for (const RegionColumn& column : band.columns) {
            sound = sound && (std::ranges::none_of(column, isGiven) || arranger.isStack(column));
            for (const Region& region : column) {
                sound = sound && (!isGiven(region) ||
                                  std::less{}(std::exchange(last, region.zone), region.zone));
                flowing.push_back(region);
            }
        }
    }
    if (sound) {
        return;
    }
    std::ranges::copy_if(regions.floats, std::back_inserter(flowing), isGiven);
    std::erase_if(regions.floats, isGiven);
    regions.bands = arranger.arrange(inGivenOrder(std::move(flowing)), regions.floats);
}

} // namespace cuneiform::layout
