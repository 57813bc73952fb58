#include "writer/tables/table_grid.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"

namespace cuneiform::writer {
namespace {

using namespace model;
using GridRow = std::vector<GridCell>;

/// Edges closer than this are one edge: Writer cannot hold a narrower cell.
constexpr Twips sameEdge = 24_tw;

bool near(Twips a, Twips b) {
    return a - b < sameEdge && b - a < sameEdge;
}

Twips widthOf(const Row& row) {
    return row.cells.back().rightEdge - row.leftEdge;
}

/// Where a row starts, given the extent that aligned rows are aligned in.
Twips startOf(const Row& row, Twips left, Twips right) {
    switch (row.alignment) {
    case Alignment::centre:
        return (left + right - widthOf(row)) / 2;
    case Alignment::right:
        return right - widthOf(row);
    default:
        return row.leftEdge;
    }
}

Borders bordersOf(const Cell& cell, const Row& row) {
    const auto either = [](const Border& own, const Border& rows) {
        return own.visible() ? own : rows;
    };
    Borders borders{
        either(cell.borders.left, &cell == &row.cells.front() ? row.borders.left : Border{}),
        either(cell.borders.right, &cell == &row.cells.back() ? row.borders.right : Border{}),
        either(cell.borders.top, row.borders.top), either(cell.borders.bottom, row.borders.bottom)};
    // A cell cannot have a shadow in Writer; a heavier line on the shaded sides stands for it.
    for (Border* side : {&borders.right, &borders.bottom}) {
        if (side->style == BorderStyle::shadowed) {
            side->width = side->width * 2;
        }
    }
    return borders;
}

GridRow gridRowOf(const Row& row, Twips start, Twips width) {
    GridRow cells;
    Twips edge;
    if (!near(start, 0_tw)) {
        cells.push_back({nullptr, 0_tw, edge = start});
    }
    for (const Cell& cell : row.cells) {
        const Twips right = start + cell.rightEdge - row.leftEdge;
        cells.push_back({&cell, edge, right, bordersOf(cell, row)});
        edge = right;
    }
    if (!near(edge, width)) {
        cells.push_back({nullptr, edge, width});
    }
    cells.back().right = width;
    return cells;
}

/// The cell of `row` that has the same two edges as `cell`.
GridCell* alignedWith(const GridCell& cell, GridRow& row) {
    const auto found = std::ranges::upper_bound(row, cell.left - sameEdge, {}, &GridCell::left);
    const bool same = found != row.end() && found->cell != nullptr &&
                      near(found->left, cell.left) && near(found->right, cell.right);
    return same ? &*found : nullptr;
}

/// Writer draws the heavier of two borders that meet, but a cell's own must beat a row's.
void letCellsOverrideRows(GridRow& upper, GridRow& lower) {
    for (GridCell& above : upper) {
        GridCell* below = above.cell != nullptr ? alignedWith(above, lower) : nullptr;
        if (below == nullptr) {
            continue;
        }
        const bool ownBottom = above.cell->borders.bottom.visible();
        const bool ownTop = below->cell->borders.top.visible();
        if (ownBottom && !ownTop && below->borders.top.visible()) {
            below->borders.top = above.borders.bottom;
        } else if (ownTop && !ownBottom && above.borders.bottom.visible()) {
            above.borders.bottom = below->borders.top;
        }
    }
}

/// A covered cell shows nothing, so one that has text stays a cell of its own.
bool canBeCovered(const Cell& cell) {
    bool empty = true;
    forEachParagraph(cell.blocks, [&](const Paragraph& each) { empty = empty && isEmpty(each); });
    return empty && cell.verticalMerge == Cell::Merge::continues;
}

void mergeDownFrom(GridCell& top, std::size_t row, std::vector<GridRow>& rows) {
    std::vector<GridCell*> covered;
    while (++row < rows.size()) {
        GridCell* below = alignedWith(top, rows[row]);
        if (below == nullptr || !canBeCovered(*below->cell)) {
            break;
        }
        covered.push_back(below);
    }
    int remaining = static_cast<int>(covered.size());
    top.rowSpan = remaining + 1;
    for (GridCell* below : covered) {
        below->rowSpan = -remaining--;
        below->left = top.left;
        below->right = top.right;
        if (below->borders.bottom.visible()) {
            top.borders.bottom = below->borders.bottom;
        }
    }
}

} // namespace

TableGrid gridOf(const Table& table) {
    TableGrid grid;
    Twips left{Twips::limit};
    Twips right{-Twips::limit};
    Twips widest;
    grid.alignment = table.rows.front().alignment;
    for (const Row& row : table.rows) {
        widest = std::max(widest, widthOf(row));
        if (row.alignment == Alignment::left) {
            grid.alignment = Alignment::left;
            left = std::min(left, row.leftEdge);
            right = std::max(right, row.cells.back().rightEdge);
        }
    }
    grid.left = grid.alignment == Alignment::left ? left : 0_tw;
    grid.width = std::max(right - left, widest);
    for (const Row& row : table.rows) {
        const Twips start = startOf(row, grid.left, grid.left + grid.width) - grid.left;
        grid.rows.push_back(gridRowOf(row, start, grid.width));
    }
    for (std::size_t row = 0; row + 1 < grid.rows.size(); ++row) {
        letCellsOverrideRows(grid.rows[row], grid.rows[row + 1]);
    }
    for (std::size_t row = 0; row < grid.rows.size(); ++row) {
        for (GridCell& cell : grid.rows[row]) {
            if (cell.cell != nullptr && cell.rowSpan > 0 &&
                cell.cell->verticalMerge != Cell::Merge::none) {
                mergeDownFrom(cell, row, grid.rows);
            }
        }
    }
    return grid;
}

} // namespace cuneiform::writer
