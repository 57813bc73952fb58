#include "layout/tables/grid.hpp"

#include "layout/tables/cell_looks.hpp"
#include "layout/tables/wrapping.hpp"

#include <algorithm>
#include <map>

namespace cuneiform::layout {
namespace {

/// In ems.
constexpr double ascent = 0.9;
constexpr double descent = 0.25;
constexpr double outerPadding = 0.3;
constexpr double furthestOuterRule = 1.6;
constexpr double furthestSideRule = 8;
constexpr double furthestLineOfCell = 2;
constexpr double levelWithin = 0.2;
constexpr double furthestOffRow = 0.5;

class GridBuilder {
public:
    GridBuilder(const TextRows& rows, const Ruling& ruling)
        : rows_(rows), ruling_(ruling), reading_(readRows(rows, ruling)), text_(boxOf(rows)) {
        std::vector<double> sizes(rows.size());
        std::ranges::transform(rows, sizes.begin(), &TextRow::size);
        grid_.em = em_ = median(std::move(sizes));
    }

    Grid build(const std::vector<double>& edges, const std::vector<double>& rowEdges) {
        Span x = outerSides();
        if (!edges.empty()) {
            x.include({edges.front() - em_ / 2, edges.back() + em_ / 2});
        }
        grid_.columnEdges = edges;
        grid_.columnEdges.insert(grid_.columnEdges.begin(), x.from);
        grid_.columnEdges.push_back(x.to);
        findRuledEdges();
        if (rowEdges.empty()) {
            for (std::size_t row = 0; row < rows_.size(); ++row) {
                addText(row);
            }
            dropEdgesOfEmptyRows();
            grid_.choices = std::move(reading_.choices);
        } else {
            fillRows(rowEdges);
        }
        placeCells();
        for (GridCell& cell : grid_.cells) {
            widen(cell);
        }
        addEmptyCells();
        setBorders(grid_, ruling_);
        return std::move(grid_);
    }

private:
    Span outerSides() const {
        Span x = text_.x.widened(outerPadding * em_);
        Span ruled = text_.x.widened(furthestSideRule * em_);
        Span reach = text_.x;
        for (const Rule& rule :
             ruling_.levelIn({text_.x, text_.y.widened(furthestOuterRule * em_)})) {
            if (rule.box.x.overlap(text_.x) > text_.x.length() / 2) {
                reach.include(rule.box.x);
            }
        }
        for (const Rule& rule : ruling_.plumbIn({ruled, text_.y})) {
            const double at = rule.box.x.middle();
            if (rule.box.y.overlap(text_.y) > text_.y.length() / 3 &&
                reach.widened(em_ / 2).holds(at)) {
                if (at < text_.x.from && at > ruled.from) {
                    x.from = ruled.from = at;
                } else if (at > text_.x.to && at < ruled.to) {
                    x.to = ruled.to = at;
                }
            }
        }
        return x;
    }

    void findRuledEdges() {
        Span y{rows_.front().baseline - ascent * em_, rows_.back().baseline + descent * em_};
        const Span inner{rows_.front().middle(), rows_.back().middle()};
        std::vector<double> places;
        for (const Rule& rule :
             ruling_.levelIn({text_.x, text_.y.widened(furthestOuterRule * em_)})) {
            places.push_back(rule.box.y.middle());
        }
        std::ranges::sort(places);
        std::vector<double>& edges = grid_.rowEdges;
        for (const double at : places) {
            if (inner.holds(at) && (edges.empty() || at - edges.back() > lowestRow * em_)) {
                edges.push_back(at);
            }
        }
        if (const auto first = std::ranges::lower_bound(places, inner.from);
            first != places.begin()) {
            y.from = *std::prev(first);
        }
        if (const auto last = std::ranges::upper_bound(places, inner.to); last != places.end()) {
            y.to = *last;
        }
        edges.insert(edges.begin(), y.from);
        edges.push_back(std::max(y.to, edges.back() + 1));
    }

    std::size_t rowAt(double y) const {
        const auto& edges = grid_.rowEdges;
        return std::upper_bound(edges.begin() + 1, edges.end() - 1, y) - edges.begin() - 1;
    }

    GridCell* lastCellIn(Range columns) {
        GridCell* last = nullptr;
        for (std::size_t column = columns.first; column <= columns.last; ++column) {
            if (const auto found = lastCells_.find(column); found != lastCells_.end()) {
                GridCell& cell = grid_.cells[found->second];
                last = last == nullptr || cell.lines.back().baseline > last->lines.back().baseline
                           ? &cell
                           : last;
            }
        }
        return last;
    }

    bool carriesOn(const GridCell& cell, const Field& field, std::size_t row) const {
        const TextLine& last = cell.lines.back();
        const bool heading = row < reading_.headingLines;
        const bool fits = heading ? cell.columns == Range{field.firstColumn, field.lastColumn}
                                  : cell.columns.first == field.firstColumn &&
                                        cell.columns.last >= field.lastColumn;
        const bool values = cell.numeric && field.numeric();
        return fits && !values && last.baseline > startOfRow_ &&
               ((reading_.everyRowRuled &&
                 rowAt(last.baseline - em_ / 3) == rowAt(rows_[row].middle())) ||
                rows_[row].baseline - last.baseline < furthestLineOfCell * em_) &&
               ruling_.levelShareOf({field.x, {last.baseline - em_ / 3, rows_[row].middle()}}) <
                   0.5;
    }

    /// Makes sure of an edge between the row of text and what ends at that baseline.
    void partFrom(double baseline, std::size_t row) {
        const double middle = rows_[row].middle();
        if (rowAt(baseline - em_ / 3) == rowAt(middle) && middle - baseline > -em_ / 4) {
            const double at =
                std::max(rows_[row].baseline - ascent * em_, (baseline - em_ / 3 + middle) / 2);
            if (grid_.box().y.widened(-1).holds(at)) {
                grid_.rowEdges.insert(std::ranges::upper_bound(grid_.rowEdges, at), at);
            }
        }
    }

    /// The columns that a heading is centred over, if it stands alone at the top and over no one
    /// column.
    std::optional<Range> columnsUnderTitle() const {
        const Field& title = rows_.front().fields.front();
        const std::vector<double>& edges = grid_.columnEdges;
        if (reading_.headingLines < 2 || rows_.front().fields.size() > 1 ||
            title.firstColumn == 0 || columnCount() < 4) {
            return std::nullopt;
        }
        const bool goesOn = std::ranges::any_of(rows_[1].fields, [&](const Field& below) {
            return std::abs(below.x.middle() - title.x.middle()) < em_;
        });
        const bool centred = std::abs((edges[1] + edges.back()) / 2 - title.x.middle()) < 2 * em_;
        return centred && !goesOn ? std::optional(Range{1, columnCount() - 1}) : std::nullopt;
    }

    void addText(std::size_t row) {
        if (row > 0 && reading_.sequels[row] == Sequel::newRow) {
            partFrom(rows_[row - 1].baseline, row);
            startOfRow_ = rows_[row].middle();
        }
        const std::optional<Range> titled = row == 0 ? columnsUnderTitle() : std::nullopt;
        for (const Field& field : rows_[row].fields) {
            const Range columns = titled.value_or(Range{field.firstColumn, field.lastColumn});
            GridCell* above = lastCellIn(columns);
            TextLine line = field.line();
            if (const double off = std::abs(line.baseline - rows_[row].baseline) / em_;
                off < levelWithin || off > furthestOffRow || line.weight == 0) {
                line.baseline = rows_[row].baseline;
            }
            if (above != nullptr && carriesOn(*above, field, row)) {
                above->lines.push_back(std::move(line));
                above->numeric = false;
                continue;
            }
            if (above != nullptr) {
                partFrom(above->lines.back().baseline, row);
            }
            for (std::size_t column = columns.first; column <= columns.last; ++column) {
                lastCells_[column] = grid_.cells.size();
            }
            grid_.cells.push_back(
                {.columns = columns, .lines = {std::move(line)}, .numeric = field.numeric()});
        }
    }

    /// All the lines between two given edges are one row.
    void fillRows(const std::vector<double>& inner) {
        std::vector<double>& edges = grid_.rowEdges;
        edges = {std::min(edges.front(), inner.front() - em_),
                 std::max(edges.back(), inner.back() + em_)};
        edges.insert(edges.begin() + 1, inner.begin(), inner.end());
        for (const TextRow& row : rows_) {
            for (const Field& field : row.fields) {
                const Range columns{field.firstColumn, field.lastColumn};
                GridCell* above = lastCellIn(columns);
                if (above != nullptr && above->columns == columns &&
                    row.baseline - above->lines.back().baseline < furthestLineOfCell * em_ &&
                    rowAt(above->lines.back().baseline - em_ / 3) != rowAt(row.middle()) &&
                    passesBy(rowAt(row.middle()), {grid_.columnEdges[columns.first],
                                                   grid_.columnEdges[columns.last + 1]})) {
                    above->lines.push_back(field.line());
                    continue;
                }
                for (std::size_t column = columns.first; column <= columns.last; ++column) {
                    lastCells_[column] = grid_.cells.size();
                }
                grid_.cells.push_back(
                    {.columns = columns, .lines = {field.line()}, .numeric = field.numeric()});
            }
        }
    }

    /// Whether an edge between the rows of a grid of rules is ruled, but not here.
    bool passesBy(std::size_t edge, Span x) const {
        const bool boxed =
            !ruling_.plumbIn({x.widened(em_ / 2), {grid_.rowEdges[edge], grid_.rowEdges[edge]}})
                 .empty();
        return boxed && ruling_.levelShareOf(grid_.alongRowEdge(edge, text_.x)) > 0.3 &&
               ruling_.levelShareOf(grid_.alongRowEdge(edge, x)) < 0.3;
    }

    /// A rule under one row and another over the next make no row between them, except on a form.
    void dropEdgesOfEmptyRows() {
        std::vector<double>& edges = grid_.rowEdges;
        for (std::size_t i = edges.size() - 2; i > 0; --i) {
            const Span y{edges[i - 1], edges[i]};
            const bool empty = std::ranges::none_of(
                rows_, [&](const TextRow& row) { return y.holds(row.middle()); });
            if (empty &&
                (y.length() < em_ || ruling_.plumbIn({text_.x, y.widened(-em_ / 3)}).empty())) {
                edges.erase(edges.begin() + static_cast<std::ptrdiff_t>(i));
            }
        }
    }

    std::size_t columnCount() const { return grid_.columnEdges.size() - 1; }
    std::size_t rowCount() const { return grid_.rowEdges.size() - 1; }

    template <class Visit>
    void forEachSlot(Range rows, Range columns, Visit visit) {
        for (std::size_t row = rows.first; row <= rows.last; ++row) {
            for (std::size_t column = columns.first; column <= columns.last; ++column) {
                visit(owners_[row * columnCount() + column]);
            }
        }
    }

    std::optional<std::size_t> ownerOf(Range rows, Range columns) {
        std::optional<std::size_t> owner;
        forEachSlot(rows, columns,
                    [&](const std::optional<std::size_t>& slot) { owner = owner ? owner : slot; });
        return owner;
    }

    bool claim(Range rows, Range columns, std::size_t cell) {
        if (ownerOf(rows, columns)) {
            return false;
        }
        forEachSlot(rows, columns, [&](std::optional<std::size_t>& slot) { slot = cell; });
        return true;
    }

    /// Text that finds its place taken joins the cell there, so none is lost.
    void placeCells() {
        owners_.resize(rowCount() * columnCount());
        for (GridCell& cell : std::exchange(grid_.cells, {})) {
            const std::size_t first = rowAt(cell.lines.front().baseline - em_ / 3);
            cell.rows = {first, std::max(first, rowAt(cell.lines.back().baseline - em_ / 3))};
            while (cell.rows.first < cell.rows.last && ownerOf(cell.rows, cell.columns)) {
                ++cell.rows.first;
            }
            if (const std::optional<std::size_t> owner = ownerOf(cell.rows, cell.columns)) {
                std::ranges::move(cell.lines, std::back_inserter(grid_.cells[*owner].lines));
            } else {
                claim(cell.rows, cell.columns, grid_.cells.size());
                grid_.cells.push_back(std::move(cell));
            }
        }
        if (reading_.headingLines > 0) {
            grid_.headingRows =
                std::min(rowAt(rows_[reading_.headingLines - 1].middle()) + 1, rowCount() - 1);
        }
    }

    /// A rule that stops short of a cell lets it span that edge.
    bool spansColumnEdge(const GridCell& cell, std::size_t edge) const {
        const Rect box = grid_.boxOf(cell);
        if (ruling_.plumbShareOf(grid_.alongColumnEdge(edge, grid_.box().y)) > 0.35) {
            return ruling_.plumbShareOf(grid_.alongColumnEdge(edge, box.y)) < 0.3;
        }
        // A short rule under a heading shows which columns it is over.
        return cell.rows.last + 1 < grid_.headingRows &&
               std::ranges::any_of(
                   ruling_.levelIn(grid_.alongRowEdge(cell.rows.last + 1, cell.lines.back().box.x)),
                   [&](const Rule& rule) {
                       return rule.box.x.widened(-2 * em_).holds(grid_.columnEdges[edge]) &&
                              std::abs(rule.box.x.middle() - cell.lines.back().box.x.middle()) <
                                  2 * em_;
                   });
    }

    bool spansRowEdge(const GridCell& cell, std::size_t edge) const {
        // The heading of one column is as high as the headings beside it, which have several
        // levels.
        const Span x = grid_.boxOf(cell).x;
        const bool inHeadings = edge < grid_.headingRows &&
                                cell.columns.first == cell.columns.last &&
                                ruling_.levelShareOf(grid_.alongRowEdge(edge, x)) < 0.3;
        return inHeadings ||
               (edge != grid_.headingRows &&
                (passesBy(edge, x) || (cell.columns.last == 0 && liesInGroup(edge, x))));
    }

    /// Where each row is ruled off, the rules run under the labels only between groups of rows.
    bool liesInGroup(std::size_t edge, Span labels) const {
        const auto isRuled = [&](std::size_t at, Span x) {
            return ruling_.levelShareOf(grid_.alongRowEdge(at, x)) > 0.6;
        };
        if (!reading_.everyRowRuled || isRuled(edge, labels) ||
            !isRuled(edge, {labels.to, text_.x.to})) {
            return false;
        }
        // The table's outer rules and that of its headings do not count.
        const Span body{grid_.rowEdges[grid_.headingRows] + em_, grid_.rowEdges.back() - em_};
        return !body.empty() && ruling_.levelShareOf({labels, body}) > 0.6;
    }

    void widen(GridCell& cell) {
        const auto self = static_cast<std::size_t>(&cell - grid_.cells.data());
        Range& rows = cell.rows;
        Range& columns = cell.columns;
        while (columns.first > 0 && spansColumnEdge(cell, columns.first) &&
               claim(rows, {columns.first - 1, columns.first - 1}, self)) {
            --columns.first;
        }
        while (columns.last + 1 < columnCount() && spansColumnEdge(cell, columns.last + 1) &&
               claim(rows, {columns.last + 1, columns.last + 1}, self)) {
            ++columns.last;
        }
        while (rows.first > 0 && spansRowEdge(cell, rows.first) &&
               claim({rows.first - 1, rows.first - 1}, columns, self)) {
            --rows.first;
        }
        while (rows.last + 1 < rowCount() && spansRowEdge(cell, rows.last + 1) &&
               claim({rows.last + 1, rows.last + 1}, columns, self)) {
            ++rows.last;
        }
    }

    void addEmptyCells() {
        for (std::size_t row = 0; row < rowCount(); ++row) {
            for (std::size_t column = 0; column < columnCount(); ++column) {
                if (claim({row, row}, {column, column}, grid_.cells.size())) {
                    grid_.cells.push_back({{row, row}, {column, column}});
                }
            }
        }
        grid_.sortCells();
    }

    const TextRows& rows_;
    const Ruling& ruling_;
    RowReading reading_;
    Rect text_;
    double em_ = 0;
    Grid grid_;
    double startOfRow_ = 0;                          ///< no cell that ends above this goes on
    std::map<std::size_t, std::size_t> lastCells_;   ///< by column
    std::vector<std::optional<std::size_t>> owners_; ///< row by row
};

} // namespace

Grid gridOf(const TextRows& rows, const std::vector<double>& edges, const Ruling& ruling,
            const std::vector<double>& rowEdges) {
    return GridBuilder(rows, ruling).build(edges, rowEdges);
}

} // namespace cuneiform::layout
