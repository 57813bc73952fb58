#pragma once

#include "layout/tables/fields.hpp"
#include "layout/weighing/choice.hpp"

namespace cuneiform::layout {

/// Rows or columns, the last included.
struct Range {
    std::size_t first = 0;
    std::size_t last = 0;

    bool meets(Range other) const { return first <= other.last && other.first <= last; }
    friend bool operator==(Range, Range) = default;
};

struct GridCell {
    Range rows;
    Range columns;
    TextLines lines; ///< from the top
    bool numeric = false;
    model::Borders borders;
    model::Shading shading;

    bool isMerged() const { return rows.first < rows.last || columns.first < columns.last; }
};

/// A table as it stands on the page.
struct Grid {
    std::vector<double> columnEdges; ///< with the outer ones
    std::vector<double> rowEdges;
    std::vector<GridCell> cells; ///< cover it once, by their first row and then from the left
    std::size_t headingRows = 0;
    double em = 0;
    std::vector<Choice> choices; ///< between a new row and a wrapped line

    Rect box() const {
        return {{columnEdges.front(), columnEdges.back()}, {rowEdges.front(), rowEdges.back()}};
    }
    Rect boxOf(const GridCell& cell) const {
        return {{columnEdges[cell.columns.first], columnEdges[cell.columns.last + 1]},
                {rowEdges[cell.rows.first], rowEdges[cell.rows.last + 1]}};
    }
    /// Where a rule counts as lying on an edge.
    Rect alongRowEdge(std::size_t edge, Span x) const {
        return {x, Span{rowEdges[edge], rowEdges[edge]}.widened(lowestRow * em)};
    }
    Rect alongColumnEdge(std::size_t edge, Span y) const {
        return {Span{columnEdges[edge], columnEdges[edge]}.widened(em / 2), y};
    }

    void sortCells() {
        std::ranges::sort(cells, {}, [](const GridCell& cell) {
            return std::pair(cell.rows.first, cell.columns.first);
        });
    }
};

/// @param rows with their fields in columns
/// @param edges between those columns
/// @param rowEdges between the table's rows; with none, they are found
Grid gridOf(const TextRows& rows, const std::vector<double>& edges, const Ruling& ruling,
            const std::vector<double>& rowEdges = {});

} // namespace cuneiform::layout
