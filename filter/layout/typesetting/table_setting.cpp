#include "layout/typesetting/table_setting.hpp"

#include "layout/tables/grid.hpp"
#include "layout/typesetting/set_text.hpp"

#include <algorithm>

namespace cuneiform::layout {
namespace {

using namespace model;

/// Ready to be typed in, and no higher than the table's other cells.
Paragraph emptyCellOf(const TextTable& table, bool heading, bool plain) {
    Paragraph empty{.role = heading ? Role::tableHeading : Role::tableText};
    const auto filled =
        std::find_if(table.cells.rbegin(), table.cells.rend(),
                     [](const auto& cell) { return cell && cell->lines.size() == 1; });
    if (filled != table.cells.rend()) {
        empty.emptySize = (*filled)->type.size;
        if (!plain) {
            constexpr double belowUsual = 0.9;
            empty.format.lineSpacing =
                LineSpacing::exactly(Twips::nearest(belowUsual * (*filled)->pitch));
        }
    }
    return empty;
}

/// The table with no text yet. `homes` gains the row and place of each cell of the grid.
Table frameOf(const TextTable& source, double left, bool plain, std::vector<Cell*>& homes) {
    const Grid& grid = *source.grid;
    Table table;
    table.rows.resize(grid.rowEdges.size() - 1);
    for (const GridCell& each : grid.cells) {
        for (std::size_t row = each.rows.first; row <= each.rows.last; ++row) {
            Cell cell{.rightEdge = Twips::nearest(grid.boxOf(each).x.to - left),
                      .borders = each.borders,
                      .shading = each.shading,
                      .blocks = {{emptyCellOf(source, row < grid.headingRows, plain)}}};
            if (each.rows.last > each.rows.first) {
                cell.verticalMerge =
                    row == each.rows.first ? Cell::Merge::starts : Cell::Merge::continues;
            }
            table.rows[row].cells.push_back(std::move(cell));
        }
    }
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        Row& row = table.rows[i];
        row.leftEdge = Twips::nearest(grid.columnEdges.front() - left);
        row.cellPadding = Twips::nearest(source.padding);
        row.header = i < grid.headingRows;
        std::ranges::stable_sort(row.cells, {}, &Cell::rightEdge);
    }
    for (const GridCell& each : grid.cells) {
        homes.push_back(&*std::ranges::lower_bound(table.rows[each.rows.first].cells,
                                                   Twips::nearest(grid.boxOf(each).x.to - left), {},
                                                   &Cell::rightEdge));
    }
    return table;
}

/// Text that stands low in its cell is aligned so, as a person would set it.
void alignVertically(Cell& cell, double below, double pitch) {
    Twips& above = cell.blocks.front().as<Paragraph>()->format.spaceBefore;
    constexpr double within = 0.25;
    if (above.real() > 2 * within * pitch && below < within * pitch) {
        cell.verticalAlignment = VerticalAlignment::bottom;
        above = {};
    } else if (above > 0_tw && std::abs(above.real() - below) < within * pitch) {
        cell.verticalAlignment = VerticalAlignment::middle;
        above = {};
    }
}

/// Writer makes room in each row for the line above it.
double borderAbove(const Row& row) {
    return std::ranges::max(row.cells, {},
                            [](const Cell& cell) { return cell.borders.top.thickness(); })
        .borders.top.thickness()
        .real();
}

} // namespace

SetTable setTable(const TextTable& table, double left, double top, bool exact,
                  const CellSetter& setCell) {
    const Grid& grid = *table.grid;
    std::vector<Cell*> homes;
    SetTable set{frameOf(table, left, false, homes), top};
    std::vector<double> bottoms(grid.cells.size());
    std::vector<std::vector<std::size_t>> ending(set.table.rows.size());
    std::size_t next = 0;
    for (std::size_t i = 0; i < set.table.rows.size(); ++i) {
        Row& row = set.table.rows[i];
        const double inner = set.bottom + borderAbove(row);
        for (; next < grid.cells.size() && grid.cells[next].rows.first == i; ++next) {
            ending[grid.cells[next].rows.last].push_back(next);
            bottoms[next] =
                inner +
                homes[next]->blocks.front().as<Paragraph>()->format.lineSpacing.height.real();
            if (const std::optional<TextParagraph>& text = table.cells[next]) {
                SetCell cell = setCell(*text, inner);
                homes[next]->blocks = std::move(cell.blocks);
                bottoms[next] = cell.bottom;
            }
        }
        double bottom = std::max(grid.rowEdges[i + 1], inner + 1);
        for (const std::size_t each : ending[i]) {
            bottom = std::max(bottom, bottoms[each]);
        }
        for (const std::size_t each : ending[i]) {
            if (const std::optional<TextParagraph>& text = table.cells[each]; text && !exact) {
                alignVertically(*homes[each], bottom - bottoms[each], text->pitch);
            }
        }
        row.height = {Height::Rule::atLeast, Twips::nearest(bottom - set.bottom)};
        set.bottom += row.height.value.real();
    }
    Twips foot;
    for (const Cell& cell : set.table.rows.back().cells) {
        foot = std::max(foot, cell.borders.bottom.thickness());
    }
    set.bottom += foot.real();
    return set;
}

Table plainTableOf(const TextTable& table) {
    std::vector<Cell*> homes;
    Table plain = frameOf(table, table.grid->columnEdges.front(), true, homes);
    for (std::size_t i = 0; i < homes.size(); ++i) {
        if (const std::optional<TextParagraph>& text = table.cells[i]) {
            homes[i]->blocks = {{paragraphOf(*text)}};
        }
    }
    return plain;
}

} // namespace cuneiform::layout
