#include "readers/ed/ed96/tables.hpp"

#include "readers/ed/ed96/paragraphs.hpp"
#include "readers/ed/limits.hpp"

#include <map>
#include <utility>

namespace cuneiform::ed {
namespace {

using namespace model;

constexpr int padding = 16; // pixels between a cell's edge and its text

/// The limit that a table of this size would exceed; empty for none.
std::string limitPassedBy(std::size_t rows, std::size_t columns, std::size_t cellsLeft) {
    if (columns > limits::cellsInRow) {
        return std::to_string(limits::cellsInRow) + " cells in a row";
    }
    return rows * columns > cellsLeft ? std::to_string(limits::oldCells) + " cells on a page" : "";
}

/// Half-way between neighbouring stretches. One that is empty, or out of order, gets `least`.
std::vector<int> edgesBetween(const std::vector<std::pair<int, int>>& stretches, int least) {
    std::vector<int> edges{std::max(stretches.front().first - padding, 0)};
    for (std::size_t i = 0; i < stretches.size(); ++i) {
        const int end = stretches[i].second;
        const int edge = i + 1 < stretches.size() ? std::max((end + stretches[i + 1].first) / 2,
                                                             stretches[i + 1].first - padding)
                                                  : end + padding;
        edges.push_back(edge > edges.back() ? edge : edges.back() + least);
    }
    return edges;
}

bool runsAlong(const Region& rule, const Region& edge) {
    constexpr int reach = 30;
    const bool level = edge.top == edge.bottom;
    const int middleX = (edge.left + edge.right) / 2;
    const int middleY = (edge.top + edge.bottom) / 2;
    if (level != (rule.right - rule.left > rule.bottom - rule.top)) {
        return false;
    }
    return level ? std::abs(rule.top - middleY) < reach && rule.left <= middleX &&
                       rule.right >= middleX
                 : std::abs(rule.left - middleX) < reach && rule.top <= middleY &&
                       rule.bottom >= middleY;
}

Borders bordersOf(const Region& cell, bool ruled, const std::vector<Region>& rules,
                  std::vector<bool>& used) {
    const auto along = [&](const Region& edge) {
        bool found = ruled;
        for (std::size_t i = 0; i < rules.size(); ++i) {
            if (runsAlong(rules[i], edge)) {
                found = used[i] = true;
            }
        }
        return found ? Border{BorderStyle::single, 10_tw} : Border{};
    };
    const auto [left, top, right, bottom] = cell;
    return {along({left, top, left, bottom}), along({right, top, right, bottom}),
            along({left, top, right, top}), along({left, bottom, right, bottom})};
}

Cell::Merge mergeOf(const Grid& grid, std::size_t row, std::size_t column) {
    if (grid.rows[row][column].joinsAbove) {
        return Cell::Merge::continues;
    }
    return row + 1 < grid.rows.size() && grid.rows[row + 1][column].joinsAbove ? Cell::Merge::starts
                                                                               : Cell::Merge::none;
}

std::vector<int> placed(std::vector<int> lines, int corner) {
    // Lines count from the table's corner, unless they plainly start at it.
    const bool absolute = corner > 0 && lines.front() >= corner;
    for (int& line : lines) {
        line += absolute ? 0 : corner;
    }
    return std::ranges::adjacent_find(lines, std::greater_equal{}) == lines.end()
               ? lines
               : std::vector<int>();
}

} // namespace

Grid gridOf(const RuledGrid& ruled, const std::vector<Fragment>& fragments, std::size_t cellsLeft) {
    const std::size_t columns = ruled.xs.size() - 1;
    const std::size_t rows = ruled.ys.size() - 1;
    if (ruled.xs.size() < 2 || ruled.ys.size() < 2 || ruled.userNumbers.size() != rows * columns) {
        return {};
    }
    if (std::string limit = limitPassedBy(rows, columns, cellsLeft); !limit.empty()) {
        return {.limitPassed = std::move(limit)};
    }
    std::map<int, std::vector<std::size_t>> numbered;
    for (std::size_t i = 0; i < fragments.size(); ++i) {
        if (fragments[i].holdsText()) {
            numbered[fragments[i].userNumber.value_or(static_cast<int>(i))].push_back(i);
        }
    }
    Grid grid{.xs = placed(ruled.xs, ruled.left), .ys = placed(ruled.ys, ruled.top), .ruled = true};
    for (std::size_t i = 0; i < ruled.userNumbers.size(); ++i) {
        const int number = ruled.userNumbers[i];
        const bool real = number > 0 || numbered.contains(number);
        Grid::Place place{
            .joinsLeft = real && i % columns > 0 && ruled.userNumbers[i - 1] == number,
            .joinsAbove = real && i >= columns && ruled.userNumbers[i - columns] == number};
        if (real) {
            place.fragments = std::exchange(numbered[number], {});
        }
        (i % columns == 0 ? grid.rows.emplace_back() : grid.rows.back())
            .push_back(std::move(place));
    }
    return grid;
}

Grid gridOf(const ListedTable& listed, const std::vector<Fragment>& fragments,
            std::size_t cellsLeft) {
    Grid grid;
    if (listed.columns == 0) {
        return {};
    }
    const bool repeatsHeader =
        listed.body.size() >= listed.header.size() &&
        std::equal(listed.header.begin(), listed.header.end(), listed.body.begin());
    for (const std::span<const int> part :
         {std::span(listed.header),
          std::span(listed.body).subspan(repeatsHeader ? listed.header.size() : 0)}) {
        grid.headerRows = grid.rows.size();
        for (std::size_t i = 0; i < part.size(); ++i) {
            Grid::Place& place = (i % listed.columns == 0 ? grid.rows.emplace_back(listed.columns)
                                                          : grid.rows.back())[i % listed.columns];
            if (const auto index = static_cast<std::size_t>(part[i]); index < fragments.size()) {
                place.fragments = {index};
            }
        }
    }
    const std::string limit = limitPassedBy(grid.rows.size(), listed.columns, cellsLeft);
    return limit.empty() ? grid : Grid{.limitPassed = limit};
}

Grid gridOfBrackets(const std::vector<Fragment>& fragments, std::size_t& index,
                    std::size_t cellsLeft) {
    const std::vector<int>& places = fragments[index].columnPlaces;
    if (cellsLeft == 0) {
        return {.limitPassed = limitPassedBy(1, 1, cellsLeft)};
    }
    Grid grid{.rows = {std::vector<Grid::Place>(1)}};
    std::size_t columns = 1;
    const auto mayGrowTo = [&](std::size_t rows, std::size_t cells) {
        const std::string limit = limitPassedBy(rows, std::max(columns, cells), cellsLeft);
        grid.limitPassed = limit.empty() ? grid.limitPassed : limit;
        return limit.empty();
    };
    for (++index; index < fragments.size() && fragments[index].type != Fragment::end; ++index) {
        const std::uint16_t type = fragments[index].type;
        // Past a limit, text joins the last cell.
        if (type == Fragment::nextRow && mayGrowTo(grid.rows.size() + 1, 1)) {
            grid.rows.emplace_back(1);
        } else if (type == Fragment::nextColumn &&
                   mayGrowTo(grid.rows.size(), grid.rows.back().size() + 1)) {
            grid.rows.back().emplace_back();
        } else {
            grid.rows.back().back().fragments.push_back(index);
        }
        columns = std::max(columns, grid.rows.back().size());
    }
    for (std::vector<Grid::Place>& row : grid.rows) {
        row.resize(columns);
    }
    if (places.size() == 2 * columns) {
        std::vector<std::pair<int, int>> stretches;
        for (std::size_t i = 0; i < places.size(); i += 2) {
            stretches.emplace_back(places[i], places[i] + places[i + 1]);
        }
        grid.xs = edgesBetween(stretches, 200);
    }
    return grid;
}

Region measure(Grid& grid, const std::vector<Fragment>& fragments) {
    std::vector<Region> columns(grid.rows.front().size());
    std::vector<std::pair<int, int>> heights;
    for (const std::vector<Grid::Place>& row : grid.rows) {
        Region whole;
        for (std::size_t i = 0; i < row.size(); ++i) {
            for (const std::size_t index : row[i].fragments) {
                whole.include(fragments[index].area);
                columns[i].include(fragments[index].area);
            }
        }
        heights.emplace_back(whole.top, whole.bottom);
    }
    std::vector<std::pair<int, int>> widths;
    std::ranges::transform(columns, std::back_inserter(widths), [](const Region& column) {
        return std::pair(column.left, column.right);
    });
    grid.xs = grid.xs.empty() ? edgesBetween(widths, 200) : grid.xs;
    grid.ys = grid.ys.empty() ? edgesBetween(heights, 60) : grid.ys;
    return {grid.xs.front(), grid.ys.front(), grid.xs.back(), grid.ys.back()};
}

Table tableOf(const Grid& grid, std::vector<Fragment>& fragments, std::vector<Region>& rules,
              Scale scale) {
    Table table;
    std::vector<bool> used(rules.size());
    for (std::size_t r = 0; r < grid.rows.size(); ++r) {
        const std::vector<Grid::Place>& places = grid.rows[r];
        Row& row = table.rows.emplace_back(
            Row{.leftEdge = scale(grid.xs.front()),
                .height = {Height::Rule::atLeast, scale(grid.ys[r + 1] - grid.ys[r])},
                .cellPadding = scale(padding),
                .header = r < grid.headerRows});
        for (std::size_t first = 0, end = 1; first < places.size(); first = end++) {
            while (end < places.size() && places[end].joinsLeft) {
                ++end;
            }
            const Region area{grid.xs[first], grid.ys[r], grid.xs[end], grid.ys[r + 1]};
            Cell& cell =
                row.cells.emplace_back(Cell{.rightEdge = scale(area.right),
                                            .verticalMerge = mergeOf(grid, r, first),
                                            .borders = bordersOf(area, grid.ruled, rules, used),
                                            .box = area.box()});
            for (const std::size_t index : places[first].fragments) {
                std::ranges::move(
                    paragraphsOf(fragments[index], fragments[index].area, area.top, scale),
                    std::back_inserter(cell.blocks));
                fragments[index].lines.clear();
            }
        }
    }
    std::vector<Region> free;
    for (std::size_t i = 0; i < rules.size(); ++i) {
        if (!used[i]) {
            free.push_back(rules[i]);
        }
    }
    rules = std::move(free);
    return table;
}

} // namespace cuneiform::ed
