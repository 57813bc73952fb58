#include "layout/tables/zone_table.hpp"

#include "layout/tables/blank_cells.hpp"
#include "layout/tables/cell_looks.hpp"
#include "layout/tables/table_columns.hpp"

#include <algorithm>

namespace cuneiform::layout {

namespace {

TextRows rowsAcross(std::vector<const TextLine*> lines, const Ruling& ruling, double em) {
    constexpr double level = 0.45; // ems
    std::ranges::stable_sort(lines, {}, &TextLine::baseline);
    TextRows rows;
    for (auto first = lines.begin(); first != lines.end();) {
        const auto end = std::find_if(first, lines.end(), [&](const TextLine* line) {
            return line->baseline - (*first)->baseline >
                   level * std::max(em, std::min(line->size, (*first)->size));
        });
        rows.push_back(rowOf({first, end}, ruling));
        first = end;
    }
    return rows;
}

bool agree(const std::vector<double>& given, const std::vector<double>& found, double em) {
    return given.empty() || std::ranges::equal(given, found, [&](double one, double other) {
               return std::abs(one - other) < em / 8;
           });
}

bool bearsOutHint(const TextRows& rows) {
    constexpr std::size_t longestEntry = 4; // words
    const auto tabular = std::ranges::count_if(rows, [](const TextRow& row) {
        return row.filled() > 1 && std::ranges::any_of(row.fields, [](const Field& field) {
                   return field.words.size() <= longestEntry;
               });
    });
    return tabular > 1 && tabular * 2 >= std::ssize(rows);
}

} // namespace

std::optional<Grid> tableIn(const Zone& zone, std::vector<const TextLine*> lines,
                            const Evidence& evidence) {
    const Ruling ruling(evidence);
    TextRows rows = rowsAcross(lines, ruling, evidence.bodySize);
    std::vector<double> edges = divideIntoColumns(rows, ruling);
    if (!zone.given && (edges.empty() || !bearsOutHint(rows))) {
        return std::nullopt;
    }
    // Dividers that were left as they were found keep the spans that were found with them.
    if (!agree(zone.columns, edges, evidence.bodySize)) {
        rows = rowsAcross(std::move(lines), ruling, evidence.bodySize);
        divideAt(edges = zone.columns, rows);
    }
    Grid grid = gridOf(rows, edges, ruling);
    if (!agree(zone.rows, {grid.rowEdges.begin() + 1, grid.rowEdges.end() - 1},
               evidence.bodySize)) {
        grid = gridOf(rows, edges, ruling, zone.rows);
    }
    if (zone.given) {
        addBlankCells(grid, evidence, zone.box);
    }
    shade(grid, evidence);
    return grid;
}

std::optional<Grid> ruledOffTableOf(std::vector<const TextLine*> lines, const Rect& rules,
                                    const Evidence& evidence) {
    const Ruling ruling(evidence);
    TextRows rows = rowsAcross(std::move(lines), ruling, evidence.bodySize);
    const std::vector<double> edges = divideIntoColumns(rows, ruling);
    if (edges.empty()) {
        return std::nullopt;
    }
    Grid grid = gridOf(rows, edges, ruling);
    grid.columnEdges.front() = std::min(grid.columnEdges.front(), rules.x.from);
    grid.columnEdges.back() = std::max(grid.columnEdges.back(), rules.x.to);
    shade(grid, evidence);
    return grid;
}

} // namespace cuneiform::layout
