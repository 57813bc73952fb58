#include "layout/tables/ruled_tables.hpp"

#include "layout/evidence/figures/own_text.hpp"
#include "layout/evidence/ink/rules.hpp"
#include "layout/evidence/wording.hpp"
#include "layout/tables/cell_looks.hpp"
#include "layout/tables/zone_table.hpp"

#include <algorithm>
#include <optional>

namespace cuneiform::layout {
namespace {

using LineList = std::vector<const TextLine*>;

LineList linesIn(const Rect& box, const LineList& lines) {
    LineList inside;
    std::ranges::copy_if(lines, std::back_inserter(inside),
                         [&](const TextLine* line) { return box.holdsCentreOf(line->core()); });
    return inside;
}

void takeOutOf(LineList& lines, const LineList& some) {
    std::erase_if(lines, [&](const TextLine* line) { return std::ranges::count(some, line) > 0; });
}

/// With the outer ones, which need no rule.
std::vector<double> edgesOf(const std::vector<Rule>& rules, bool level, Span whole, double em) {
    std::vector<double> places;
    for (const Rule& rule : rules) {
        if (rule.level() == level) {
            places.push_back((level ? rule.box.y : rule.box.x).middle());
        }
    }
    std::ranges::sort(places);
    std::vector<double> edges{whole.from};
    for (const double at : places) {
        if (at - edges.back() > lowestRow * em && whole.to - at > lowestRow * em) {
            edges.push_back(at);
        }
    }
    edges.push_back(whole.to);
    return edges;
}

class LatticeReader {
public:
    LatticeReader(const std::vector<Rule>& rules, const Ruling& ruling, double em)
        : ruling_(ruling) {
        const Rect box = outlineOf(rules);
        grid_ = {.columnEdges = edgesOf(rules, false, box.x, em),
                 .rowEdges = edgesOf(rules, true, box.y, em),
                 .em = em};
    }

    std::optional<Grid> read(const LineList& lines) {
        constexpr std::size_t mostSlots = 4000;
        if (rows() < 2 || columns() < 2 || rows() * columns() > mostSlots || lines.size() < 3) {
            return std::nullopt;
        }
        makeCells();
        if (!fill(lines) || !isFilledLikeATable() || leavesRowsUnruled()) {
            return std::nullopt;
        }
        const GridCell& tallest =
            *std::ranges::max_element(grid_.cells, {}, [](const GridCell& cell) {
                return cell.rows.first == 0 ? cell.rows.last : 0;
            });
        grid_.headingRows = opensWithHeadings() ? std::min(tallest.rows.last + 1, rows() - 1) : 0;
        setBorders(grid_, ruling_);
        return std::move(grid_);
    }

private:
    std::size_t rows() const { return grid_.rowEdges.size() - 1; }
    std::size_t columns() const { return grid_.columnEdges.size() - 1; }

    /// A cell spans the edges that are not ruled beside it.
    void makeCells() {
        constexpr double ruled = 0.4;
        std::vector<bool> taken(rows() * columns());
        const auto narrowed = [&](Rect window, Span Rect::*across) {
            window.*across =
                Span{(window.*across).middle(), (window.*across).middle()}.widened(grid_.em / 2);
            return window;
        };
        for (std::size_t at = 0; at < taken.size(); ++at) {
            if (taken[at]) {
                continue;
            }
            const std::size_t row = at / columns();
            GridCell cell{{row, row}, {at % columns(), at % columns()}};
            while (cell.columns.last + 1 < columns() &&
                   !taken[row * columns() + cell.columns.last + 1] &&
                   ruling_.plumbShareOf(
                       grid_.alongColumnEdge(cell.columns.last + 1, grid_.boxOf(cell).y)) < ruled) {
                ++cell.columns.last;
            }
            while (cell.rows.last + 1 < rows() &&
                   ruling_.levelShareOf(narrowed(
                       grid_.alongRowEdge(cell.rows.last + 1, grid_.boxOf(cell).x), &Rect::y)) <
                       ruled) {
                ++cell.rows.last;
            }
            for (std::size_t each = cell.rows.first; each <= cell.rows.last; ++each) {
                std::fill_n(taken.begin() +
                                static_cast<std::ptrdiff_t>(each * columns() + cell.columns.first),
                            cell.columns.last - cell.columns.first + 1, true);
            }
            grid_.cells.push_back(std::move(cell));
        }
    }

    /// False if text runs over the rules, or stands in columns between them.
    bool fill(const LineList& lines) {
        std::size_t misfits = 0;
        for (const TextLine* line : lines) {
            for (const Field& field : rowOf({line}, ruling_).fields) {
                const Rect place{field.x, line->core().y};
                GridCell& cell =
                    *std::ranges::max_element(grid_.cells, {}, [&](const GridCell& each) {
                        return grid_.boxOf(each).sharedArea(place.widened(1));
                    });
                misfits +=
                    grid_.boxOf(cell).x.overlap(field.x) < field.x.length() - grid_.em ? 1 : 0;
                TextLine part = field.line();
                const auto level = std::ranges::find_if(cell.lines, [&](const TextLine& each) {
                    return std::abs(each.baseline - part.baseline) < grid_.em / 2;
                });
                if (level == cell.lines.end()) {
                    cell.lines.insert(std::ranges::upper_bound(cell.lines, part.baseline, {},
                                                               &TextLine::baseline),
                                      std::move(part));
                } else {
                    // Justifying a narrow cell leaves wide blanks too.
                    const bool mayBeJustified = grid_.boxOf(cell).x.length() < 14 * grid_.em &&
                                                grid_.boxOf(cell).y.length() > 2 * grid_.em &&
                                                !(isNumeric(*level) && isNumeric(part));
                    misfits += !mayBeJustified && level->weight > 0 && part.weight > 0 &&
                                       level->box.x.overlap(part.box.x) < -grid_.em / 2
                                   ? 1
                                   : 0;
                    *level = joinLines({*level, part});
                }
                cell.numeric = cell.lines.size() == 1 && isNumeric(cell.lines.front());
            }
        }
        return misfits * 12 <= lines.size();
    }

    /// A frame round a page of columns has text side by side in one row only.
    bool isFilledLikeATable() const {
        std::vector<int> cells(rows());
        std::vector<int> filled(rows());
        for (const GridCell& cell : grid_.cells) {
            ++cells[cell.rows.first];
            filled[cell.rows.first] += cell.lines.empty() ? 0 : 1;
        }
        int divided = 0;
        for (std::size_t row = 0; row < rows(); ++row) {
            divided += cells[row] > 1 && filled[row] > 0 ? 1 : 0;
        }
        const bool boxedIn = std::ranges::any_of(grid_.cells, [&](const GridCell& cell) {
            return cell.lines.empty() && grid_.boxOf(cell).area() > 0.3 * grid_.box().area();
        });
        return divided >= 2 && std::ranges::max(filled) >= 2 && !boxedIn;
    }

    /// Numbers under each other in one cell are rows, as are lines that pair up across many cells.
    bool leavesRowsUnruled() const {
        std::size_t stacked = 0;
        std::size_t numbers = 0;
        for (const GridCell& cell : grid_.cells) {
            const auto values = static_cast<std::size_t>(std::ranges::count_if(
                cell.lines, [](const TextLine& line) { return isNumeric(line); }));
            const auto starts = static_cast<std::size_t>(
                std::ranges::count_if(cell.lines, std::not_fn(startsInLowerCase)));
            numbers += values;
            stacked += values > 1 && cell.rows.first > 0 ? values : 0;
            if (rows() <= 3 && columns() > 2 && cell.columns.first == 0 && starts > 3 &&
                starts == cell.lines.size()) {
                return true;
            }
        }
        return stacked * 4 > numbers;
    }

    bool opensWithHeadings() const {
        return std::ranges::none_of(grid_.cells, [](const GridCell& cell) {
            return cell.rows.first == 0 && cell.columns.first > 0 && !cell.lines.empty() &&
                   Field{{&cell.lines.front().words.front()}}.isValue();
        });
    }

    const Ruling& ruling_;
    Grid grid_;
};

/// Many tables have rules between their columns, but across only under their headings. So the rows
/// that the text suggests are a rival of those that the rules give.
Grid withUnruledRows(Grid lattice, const LineList& inside, const Ruling& ruling,
                     const Evidence& evidence) {
    constexpr std::size_t mostRuledRows = 3;
    constexpr std::size_t fewestMore = 2;
    std::optional<Grid> rival = lattice.rowEdges.size() <= mostRuledRows + 1
                                    ? ruledOffTableOf(inside, lattice.box(), evidence)
                                    : std::nullopt;
    if (!rival || rival->columnEdges.size() != lattice.columnEdges.size()) {
        return lattice;
    }
    const auto labelsIn = [](const Grid& grid) {
        return static_cast<std::size_t>(std::ranges::count_if(grid.cells, [](const GridCell& cell) {
            return cell.columns.first == 0 && !cell.lines.empty();
        }));
    };
    // A table in a box more likely has all its rules, with lists or pictures in its cells.
    const bool boxed = ruling.plumbShareOf(lattice.alongColumnEdge(0, lattice.box().y)) > 0.5;
    const bool pairsUp = std::ranges::none_of(rival->cells, [](const GridCell& cell) {
        return cell.rows.first > 0 && (cell.lines.size() != 1 || labelOf(cell.lines.front()));
    });
    const bool better = labelsIn(*rival) >= labelsIn(lattice) + fewestMore && (pairsUp || !boxed);
    return better ? std::move(*rival) : std::move(lattice);
}

/// Between two rules of a table there is some text, none of which is a caption, and no wide blank.
bool couldBeRows(const Rect& band, const LineList& inside, bool first, double em) {
    return !inside.empty() &&
           band.y.length() < (2.2 * static_cast<double>(inside.size()) + 1.5) * em &&
           std::ranges::none_of(inside, [&](const TextLine* line) {
               return labelsAnExhibit(line->text(), false) || line->words.back().leader ||
                      band.x.overlap(line->box.x) < line->box.x.length() - em ||
                      (line->box.x.length() > 0.6 * band.x.length() && readsAsProse(*line) &&
                       (!first || inside.size() > 1));
           });
}

bool isCaptioned(const Rect& box, const LineList& all, double em) {
    return std::ranges::any_of(
        linesIn({box.x.widened(10 * em), {box.y.from - 6 * em, box.y.from}}, all),
        [](const TextLine* line) { return labelsAnExhibit(line->text(), false); });
}

/// A table that goes on overleaf has a caption and headings between two rules, but no rule at its
/// foot. It ends at the first wide blank, or before the first line of prose that crosses it.
/// @return where it ends, or nothing if these are no such headings
std::optional<double> endOfOpenTable(const Rect& headings, const LineList& all, double em) {
    const LineList inside = linesIn(headings, all);
    if (headings.y.length() > 5 * em || inside.size() < 2 || !isCaptioned(headings, all, em)) {
        return std::nullopt;
    }
    LineList below = linesIn({headings.x, {headings.y.to, headings.y.to + 100 * em}}, all);
    std::ranges::sort(below, {}, &TextLine::baseline);
    double end = headings.y.to;
    for (const TextLine* line : below) {
        if (line->box.y.from > end + 2.5 * em ||
            (line->box.x.length() > 0.6 * headings.x.length() && readsAsProse(*line))) {
            break;
        }
        end = std::max(end, line->box.y.to);
    }
    return end > headings.y.to + 3 * em ? std::optional(end) : std::nullopt;
}

/// With no rule under its headings, it takes a caption above or a bold first row to show a table.
bool isAnnounced(const Rect& box, const LineList& inside, const LineList& all, double em) {
    constexpr std::size_t fewestLines = 4;
    const auto isBold = [](const TextLine* line) { return shareOf(*line, &Letter::bold) > 0.8; };
    const LineList first = linesIn({box.x, {box.y.from, box.y.from + 2 * em}}, inside);
    return inside.size() >= fewestLines &&
           (isCaptioned(box, all, em) || (first.size() > 1 && std::ranges::all_of(first, isBold) &&
                                          !std::ranges::all_of(inside, isBold)));
}

} // namespace

std::vector<Grid> takeLattices(LineList& lines, const Evidence& evidence) {
    const Ruling ruling(evidence);
    std::vector<Grid> tables;
    for (const std::vector<Rule>& rules : touchingSetsOf(ruling.rules(), evidence.bodySize)) {
        const LineList inside = rules.size() < 4 ? LineList() : linesIn(outlineOf(rules), lines);
        if (std::optional<Grid> grid =
                LatticeReader(rules, ruling, evidence.bodySize).read(inside)) {
            shade(*grid, evidence);
            tables.push_back(withUnruledRows(std::move(*grid), inside, ruling, evidence));
            takeOutOf(lines, inside);
        }
    }
    return tables;
}

std::vector<Grid> takeRuledOffTables(LineList& lines, const Evidence& evidence) {
    const double em = evidence.bodySize;
    const Ruling ruling(evidence);
    std::vector<Grid> tables;
    for (std::vector<Rect>& stack : ruling.stacks(em)) {
        if (const std::optional<double> end =
                stack.size() == 2
                    ? endOfOpenTable({stack[0].x, {stack[0].y.middle(), stack[1].y.middle()}},
                                     lines, em)
                    : std::nullopt) {
            stack.push_back({stack[0].x, {*end, *end}});
        }
        const auto between = [&](std::size_t top, std::size_t bottom) {
            return Rect{stack[top].x, {stack[top].y.middle(), stack[bottom].y.middle()}};
        };
        for (std::size_t top = 0, bottom = 0; top + 1 < stack.size();
             top = bottom = std::max(bottom, top + 1)) {
            while (bottom + 1 < stack.size() &&
                   couldBeRows(between(bottom, bottom + 1),
                               linesIn(between(bottom, bottom + 1), lines), bottom == top, em)) {
                ++bottom;
            }
            const LineList inside = linesIn(between(top, bottom), lines);
            const LineList headings = linesIn(between(top, top + 1), lines);
            // A list of contents may be ruled too, but it opens with a page number.
            const bool headed = bottom >= top + 2 && between(top, top + 1).y.length() <= 5 * em &&
                                std::ranges::none_of(headings, [](const TextLine* line) {
                                    return isNumeric(line->words.back()) && line->words.size() == 1;
                                });
            if (!headed &&
                (bottom != top + 1 || !isAnnounced(between(top, bottom), inside, lines, em))) {
                continue;
            }
            if (std::optional<Grid> grid =
                    ruledOffTableOf(inside, between(top, bottom), evidence)) {
                tables.push_back(std::move(*grid));
                takeOutOf(lines, inside);
            }
        }
    }
    return tables;
}

} // namespace cuneiform::layout
