#include "layout/tables/zone_table.hpp"

#include "layout/tables/blank_cells.hpp"
#include "layout/tables/cell_looks.hpp"
#include "layout/tables/merged_cells.hpp"
#include "layout/tables/table_columns.hpp"
#include "layout/tables/table_signs.hpp"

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

/// Where columns stand as close as words do: the places at which nearly every row starts a word, or
/// else the one wide blank of the headings.
std::vector<double> tightEdgesOf(const TextRows& rows, double em) {
    std::vector<Span> blanks;
    std::size_t ofHeadings = 0;
    for (const TextRow& row : rows) {
        const Word* last = nullptr;
        for (const Field& field : row.fields) {
            for (const Word* word : field.words) {
                if (const Word* left = std::exchange(last, word)) {
                    blanks.push_back({left->box.x.to, word->box.x.from});
                }
            }
        }
        ofHeadings = &row == rows.data() ? blanks.size() : ofHeadings;
    }
    std::vector<double> edges;
    for (const Span blank : blanks) {
        const auto aligned = std::ranges::count_if(
            blanks, [&](Span other) { return std::abs(other.to - blank.to) < em / 6; });
        if (aligned >= 3 && aligned * 3 >= std::ssize(rows) * 2 && blank.length() > em / 2 &&
            std::ranges::none_of(edges,
                                 [&](double edge) { return std::abs(edge - blank.to) < em; })) {
            edges.push_back(blank.to - em / 5);
        }
    }
    blanks.resize(ofHeadings);
    std::ranges::sort(blanks, std::greater{}, &Span::length);
    if (edges.empty() && blanks.size() > 1 && blanks[0].length() > 1.6 * blanks[1].length()) {
        edges.push_back(blanks[0].middle());
    }
    std::ranges::sort(edges);
    return edges;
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
    if (zone.merges) {
        imposeMerges(grid, *zone.merges, zone.box, ruling);
    }
    shade(grid, evidence);
    return grid;
}

std::optional<Grid> ruledOffTableOf(std::vector<const TextLine*> lines, const Rect& rules,
                                    const Evidence& evidence) {
    const Ruling ruling(evidence);
    TextRows rows = rowsAcross(std::move(lines), ruling, evidence.bodySize);
    TextRows whole = rows;
    std::vector<double> edges = divideIntoColumns(rows, ruling);
    if (edges.empty()) {
        rows = std::move(whole);
        edges = tightEdgesOf(rows, evidence.bodySize);
    }
    if (edges.empty() && !hasTableCaption(rules, evidence.lines, evidence.bodySize)) {
        return std::nullopt;
    }
    divideAt(edges, rows);
    // In a single column, nothing but a rule says where a row ends.
    std::vector<double> rowEdges;
    for (const Rule& rule : edges.empty() ? ruling.levelIn(boxOf(rows)) : std::vector<Rule>()) {
        rowEdges.push_back(rule.box.y.middle());
    }
    std::ranges::sort(rowEdges);
    const auto areOne = [&](double upper, double lower) {
        return lower - upper < lowestRow * evidence.bodySize;
    };
    rowEdges.erase(std::unique(rowEdges.begin(), rowEdges.end(), areOne), rowEdges.end());
    Grid grid = gridOf(rows, edges, ruling, rowEdges);
    grid.columnEdges.front() = std::min(grid.columnEdges.front(), rules.x.from);
    grid.columnEdges.back() = std::max(grid.columnEdges.back(), rules.x.to);
    shade(grid, evidence);
    return grid;
}

} // namespace cuneiform::layout
