#include "layout/tables/merged_cells.hpp"

#include "layout/tables/cell_looks.hpp"

#include <algorithm>

namespace cuneiform::layout {

namespace {

std::optional<Range> rangeUnder(Span merge, const std::vector<double>& edges, Span room) {
    std::optional<Range> range;
    for (std::size_t at = 0; at + 1 < edges.size(); ++at) {
        if (merge.holds((std::max(edges[at], room.from) + std::min(edges[at + 1], room.to)) / 2)) {
            range = {range ? range->first : at, at};
        }
    }
    return range;
}

std::size_t indexWithin(Range range, double place, const std::vector<double>& edges) {
    std::size_t index = range.first;
    while (index < range.last && edges[index + 1] < place) {
        ++index;
    }
    return index;
}

/// Cells with no text yet, and which of them each row and column belongs to.
class Slots {
public:
    explicit Slots(const Grid& grid)
        : width_(grid.columnEdges.size() - 1), owners_(width_ * (grid.rowEdges.size() - 1)) {}

    void addIfFree(Range rows, Range columns) {
        std::vector<std::size_t> slots;
        for (std::size_t row = rows.first; row <= rows.last; ++row) {
            for (std::size_t slot = row * width_ + columns.first;
                 slot <= row * width_ + columns.last; ++slot) {
                if (owners_[slot]) {
                    return;
                }
                slots.push_back(slot);
            }
        }
        std::ranges::for_each(slots, [&](std::size_t slot) { owners_[slot] = cells.size(); });
        cells.push_back({rows, columns});
    }

    void fillUp() {
        for (std::size_t slot = 0; slot < owners_.size(); ++slot) {
            addIfFree({slot / width_, slot / width_}, {slot % width_, slot % width_});
        }
    }

    GridCell& at(std::size_t row, std::size_t column) {
        return cells[owners_[row * width_ + column].value_or(0)];
    }

    std::vector<GridCell> cells;

private:
    std::size_t width_;
    std::vector<std::optional<std::size_t>> owners_;
};

void shareOut(const GridCell& old, const Grid& grid, Slots& slots) {
    for (const TextLine& line : old.lines) {
        const std::size_t row = indexWithin(old.rows, line.core().y.middle(), grid.rowEdges);
        const auto cellOf = [&](const Word& word) {
            return &slots.at(row, indexWithin(old.columns, word.box.x.middle(), grid.columnEdges));
        };
        for (auto first = line.words.begin(); first != line.words.end();) {
            GridCell* const cell = cellOf(*first);
            const auto end = std::find_if(first, line.words.end(),
                                          [&](const Word& word) { return cellOf(word) != cell; });
            TextLine part = lineOf({first, end}, line.stated);
            part.baseline = line.baseline;
            part.size = part.weight == 0 ? line.size : part.size;
            cell->numeric = old.numeric && cell->lines.empty();
            cell->lines.push_back(std::move(part));
            first = end;
        }
    }
}

/// What stood in neighbouring cells becomes one line.
void joinLevelLines(TextLines& lines, double em) {
    std::ranges::stable_sort(lines, {}, &TextLine::baseline);
    for (TextLine& line : std::exchange(lines, {})) {
        if (!lines.empty() && line.baseline - lines.back().baseline < em / 2) {
            lines.back() = joinLines({std::move(lines.back()), std::move(line)});
        } else {
            lines.push_back(std::move(line));
        }
    }
}

} // namespace

void imposeMerges(Grid& grid, const std::vector<Rect>& merges, const Rect& room,
                  const Ruling& ruling) {
    Slots slots(grid);
    for (const Rect& merge : merges) {
        const std::optional<Range> rows = rangeUnder(merge.y, grid.rowEdges, room.y);
        const std::optional<Range> columns = rangeUnder(merge.x, grid.columnEdges, room.x);
        if (rows && columns) {
            slots.addIfFree(*rows, *columns);
        }
    }
    slots.fillUp();
    std::vector<GridCell> dissolved;
    for (GridCell& old : std::exchange(grid.cells, {})) {
        GridCell& now = slots.at(old.rows.first, old.columns.first);
        (now.rows == old.rows && now.columns == old.columns ? now : dissolved.emplace_back()) =
            std::move(old);
    }
    std::ranges::for_each(dissolved, [&](const GridCell& old) { shareOut(old, grid, slots); });
    grid.cells = std::move(slots.cells);
    grid.sortCells();
    if (dissolved.empty()) {
        return;
    }
    for (GridCell& cell : grid.cells) {
        joinLevelLines(cell.lines, grid.em);
        // Heading rows are repeated, which half a cell cannot be.
        if (cell.rows.first < grid.headingRows && cell.rows.last >= grid.headingRows) {
            grid.headingRows = 0;
        }
    }
    setBorders(grid, ruling);
}

} // namespace cuneiform::layout
