#include "layout/tables/blank_cells.hpp"

#include "layout/tables/cell_looks.hpp"

#include <algorithm>

namespace cuneiform::layout {
namespace {

/// Rows or columns, so that one piece of code serves both.
struct Direction {
    bool ofRows;
    std::vector<double> Grid::*edges;
    Range GridCell::*range;
    Span Rect::*outward; ///< the axis that they are counted along
    Span Rect::*along;
    double largest; ///< in ems; a larger blank is no cell
};

constexpr Direction gridRows{true, &Grid::rowEdges, &GridCell::rows, &Rect::y, &Rect::x, 8};
constexpr Direction gridColumns{false,    &Grid::columnEdges, &GridCell::columns,
                                &Rect::x, &Rect::y,           24};

/// Moves one side of a grid outward, from rule to rule.
class SideMover {
public:
    SideMover(Grid& grid, const Ruling& ruling, const Direction& direction, bool atEnd)
        : grid_(grid), ruling_(ruling), direction_(direction), atEnd_(atEnd) {}

    /// False if there is no blank row or column to move over.
    template <class IsFree>
    bool step(IsFree isFree) {
        std::vector<double>& edges = grid_.*direction_.edges;
        const double edge = atEnd_ ? edges.back() : edges.front();
        const std::optional<double> next = nextRuleFrom(edge);
        if (!next) {
            return false;
        }
        Rect strip = grid_.box();
        strip.*direction_.outward = {std::min(edge, *next), std::max(edge, *next)};
        if (!isFree(strip.widened(-grid_.em / 3)) || !isEnclosed(strip)) {
            return false;
        }
        if (isRuledAt(edge)) {
            addCells(*next);
        } else {
            (atEnd_ ? edges.back() : edges.front()) = *next;
        }
        return true;
    }

private:
    static constexpr double nearlyAll = 0.8;

    double shareOf(const Rect& window, bool level) const {
        return level ? ruling_.levelShareOf(window) : ruling_.plumbShareOf(window);
    }

    bool isRuledAt(double place) const {
        Rect window = grid_.box();
        window.*direction_.outward = Span{place, place}.widened(grid_.em / 2);
        return shareOf(window, direction_.ofRows) > nearlyAll;
    }

    std::optional<double> nextRuleFrom(double edge) const {
        const Span reach{lowestRow * grid_.em, direction_.largest * grid_.em};
        Rect window = grid_.box();
        window.*direction_.outward = atEnd_ ? Span{edge + reach.from, edge + reach.to}
                                            : Span{edge - reach.to, edge - reach.from};
        std::optional<double> nearest;
        for (const Rule& rule :
             direction_.ofRows ? ruling_.levelIn(window) : ruling_.plumbIn(window)) {
            const double at = (rule.box.*direction_.outward).middle();
            if (std::abs(at - edge) >= reach.from &&
                (!nearest || std::abs(at - edge) < std::abs(*nearest - edge)) && isRuledAt(at)) {
                nearest = at;
            }
        }
        return nearest;
    }

    /// Whether the table's own rules run on through the strip, and not only a box round it.
    bool isEnclosed(const Rect& strip) const {
        const std::vector<double>& edges = direction_.ofRows ? grid_.columnEdges : grid_.rowEdges;
        const auto ruled = std::ranges::count_if(edges, [&](double edge) {
            Rect window = strip;
            window.*direction_.along = Span{edge, edge}.widened(grid_.em / 2);
            return shareOf(window, !direction_.ofRows) > nearlyAll;
        });
        return ruled > 2 && ruled * 2 > std::ssize(edges);
    }

    void addCells(double newEdge) {
        std::vector<double>& edges = grid_.*direction_.edges;
        const std::size_t place = atEnd_ ? edges.size() - 1 : 0;
        edges.insert(atEnd_ ? edges.end() : edges.begin(), newEdge);
        if (!atEnd_) {
            for (GridCell& cell : grid_.cells) {
                ++(cell.*direction_.range).first;
                ++(cell.*direction_.range).last;
            }
            grid_.headingRows += direction_.ofRows && grid_.headingRows > 0 ? 1 : 0;
        }
        const std::size_t count = (direction_.ofRows ? grid_.columnEdges : grid_.rowEdges).size();
        for (std::size_t i = 0; i + 1 < count; ++i) {
            grid_.cells.emplace_back(GridCell{{i, i}, {i, i}}).*direction_.range = {place, place};
        }
    }

    Grid& grid_;
    const Ruling& ruling_;
    const Direction& direction_;
    bool atEnd_;
};

} // namespace

void addBlankCells(Grid& grid, const Evidence& evidence, const Rect& room,
                   const std::vector<Rect>& taken) {
    constexpr std::size_t mostCells = 4000; // graph paper is no table
    const auto isFree = [&](const Rect& strip) {
        const auto meets = [&](const Rect& box) { return box.intersects(strip); };
        return room.sharedArea(strip) > 0.9 * strip.area() && std::ranges::none_of(taken, meets) &&
               std::ranges::none_of(evidence.lines, meets, &TextLine::core) &&
               std::ranges::none_of(evidence.figures, meets, &Figure::box);
    };
    const Ruling ruling(evidence);
    bool grown = false;
    for (const Direction* direction : {&gridColumns, &gridRows}) {
        for (const bool atEnd : {false, true}) {
            SideMover mover(grid, ruling, *direction, atEnd);
            while (grid.cells.size() < mostCells && mover.step(isFree)) {
                grown = true;
            }
        }
    }
    if (grown) {
        grid.sortCells();
        setBorders(grid, ruling);
    }
}

} // namespace cuneiform::layout
