#include "layout/structure/cell_text.hpp"

#include "layout/metrics/line_breaking.hpp"
#include "layout/tables/grid.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace cuneiform::layout {
namespace {

using namespace model;

/// In ems.
constexpr double widestPadding = 0.3;
constexpr double alignedWithin = 0.45;
constexpr double usualCellPitch = 1.15;
constexpr double tightestPitch = 0.95;

/// A cell is too little text to tell a type from, unless it plainly differs.
void fitTypes(const std::vector<TextParagraph*>& cells, const TypeFitter& fitter) {
    constexpr double sameSize = 1.25;
    constexpr std::size_t enoughToSize = 8;
    std::map<Role, TextParagraph> pools;
    for (const TextParagraph* cell : cells) {
        std::ranges::copy(cell->lines, std::back_inserter(pools[cell->form.role].lines));
    }
    std::vector<TextParagraph*> all;
    all.reserve(pools.size());
    for (auto& [role, pool] : pools) {
        all.push_back(&pool);
    }
    fitter.fit(all);
    for (TextParagraph* cell : cells) {
        cell->type = pools[cell->form.role].type;
        cell->type.letterSpacing = {};
        if (cell->weight() >= enoughToSize &&
            ratioOf(cell->lines.front().size, cell->type.size.real()) > sameSize) {
            fitter.fit(std::vector{cell});
        }
    }
}

/// A printer stresses whole rows or columns, or a few numbers. The engine scatters bold and italic
/// over the figures of a dark face.
void dropScattered(bool Letter::*trait, TextTable& table) {
    constexpr double mostScattered = 0.1;
    constexpr std::size_t fewestScattered = 4;
    const std::vector<GridCell>& cells = table.grid->cells;
    std::set<std::size_t> plainRows;
    std::set<std::size_t> plainColumns;
    std::vector<std::size_t> stressed;
    double numbers = 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (!cells[i].numeric || cells[i].rows.first < table.grid->headingRows) {
            continue;
        }
        ++numbers;
        if (shareOf(cells[i].lines.front(), trait) > 0) {
            stressed.push_back(i);
        } else {
            plainRows.insert(cells[i].rows.first);
            plainColumns.insert(cells[i].columns.first);
        }
    }
    const std::size_t scattered = std::ranges::count_if(stressed, [&](std::size_t i) {
        return plainRows.contains(cells[i].rows.first) &&
               plainColumns.contains(cells[i].columns.first);
    });
    if (scattered < fewestScattered || static_cast<double>(scattered) < mostScattered * numbers) {
        return;
    }
    for (const std::size_t i : stressed) {
        if (std::optional<TextParagraph>& text = table.cells[i]) {
            for (Word& word : text->lines.front().words) {
                word.blank.*trait = false;
                std::ranges::for_each(word.letters, [&](Letter& letter) { letter.*trait = false; });
            }
        }
    }
}

/// Of its widest line, as Writer will set it.
double setWidthOf(const TextParagraph& cell, const FontMetrics& metrics) {
    double widest = 0;
    CharFormat format = cell.type;
    for (const MeasuredLine& line : cell.lines) {
        double width =
            advanceOf(0, u' ', format, metrics) * static_cast<double>(line.words.size() - 1);
        for (const Word& word : line.words) {
            for (const Letter& letter : word.letters) {
                format.bold = letter.bold;
                format.italic = letter.italic;
                width += advanceOf(0, letter.printed(), format, metrics);
            }
        }
        widest = std::max(widest, width);
    }
    return widest;
}

/// A cell that wrapped anew would push every row under it down.
void squeezeToFit(TextParagraph& cell, const FontMetrics& metrics) {
    constexpr double safety = 0.97;
    constexpr int step = 5;
    constexpr int narrowest = 40;
    const double room = safety * cell.column.length();
    while (cell.type.widthPercent - step >= narrowest && setWidthOf(cell, metrics) > room) {
        cell.type.widthPercent -= step;
    }
    cell.leastWidth = setWidthOf(cell, metrics) / safety;
}

Span penOf(const TextParagraph& cell) {
    Span pen;
    for (const MeasuredLine& line : cell.lines) {
        pen.include(line.pen);
    }
    return pen;
}

std::optional<double> pointOf(const TextParagraph& cell) {
    const std::vector<Letter>& letters = cell.lines.front().words.back().letters;
    const auto point = std::ranges::find(letters, u'.', &Letter::printed);
    return cell.lines.size() > 1 || point == letters.end() || point->ink.empty()
               ? std::nullopt
               : std::optional(point->ink.x.from);
}

double anchorOf(Span pen, Alignment alignment) {
    if (alignment == Alignment::centre) {
        return pen.middle();
    }
    return alignment == Alignment::right ? pen.to : pen.from;
}

/// The alignment that most of the spans share. The earlier wins a tie.
Alignment alignmentOf(const std::vector<Span>& pens, const std::vector<Alignment>& choices,
                      double em) {
    return std::ranges::max(choices, {}, [&](Alignment alignment) {
        std::vector<double> anchors(pens.size());
        std::ranges::transform(pens, anchors.begin(),
                               [&](Span pen) { return anchorOf(pen, alignment); });
        return largestCluster(std::move(anchors), alignedWithin * em);
    });
}

void align(TextParagraph& cell, Alignment alignment, double anchor) {
    constexpr double step = 10;
    const Span pen = penOf(cell);
    const double em = cell.type.size.real();
    // The indent must leave room for the text.
    const double spare =
        std::max(cell.column.length() - std::max(pen.length(), cell.leastWidth) - em / 10, 0.0);
    const auto indent = [&](double wanted) {
        return wanted < alignedWithin * em / 2
                   ? 0_tw
                   : Twips::nearest(std::floor(std::min(wanted, spare) / step) * step);
    };
    ParagraphFormat& format = cell.form.format;
    format.alignment = alignment;
    if (alignment == Alignment::centre) {
        const double offset = anchor - cell.column.middle();
        (offset > 0 ? format.leftIndent : format.rightIndent) =
            std::abs(offset) < alignedWithin * em ? 0_tw : indent(2 * std::abs(offset));
    } else if (alignment == Alignment::right) {
        format.rightIndent = indent(cell.column.to - anchor);
    } else {
        const double rest = cell.lines.size() > 1 ? cell.lines[1].pen.from : anchor;
        const bool hangs = std::abs(rest - cell.lines.front().pen.from) > alignedWithin * em;
        format.leftIndent = indent((hangs ? rest : anchor) - cell.column.from);
        format.firstLineIndent =
            hangs ? indent(cell.lines.front().pen.from - cell.column.from) - format.leftIndent
                  : 0_tw;
    }
}

void alignAlone(TextParagraph& cell, Alignment usual) {
    const double em = cell.type.size.real();
    const Span pen = penOf(cell);
    std::vector<Span> pens;
    for (const MeasuredLine& line : cell.lines) {
        pens.push_back(line.pen);
    }
    const bool centred = std::abs(pen.middle() - cell.column.middle()) < 2 * alignedWithin * em &&
                         pen.from - cell.column.from > alignedWithin * em;
    const Alignment alignment = alignmentOf(
        pens,
        {centred ? Alignment::centre : usual, Alignment::left, Alignment::centre, Alignment::right},
        em);
    align(cell, alignment, anchorOf(pen, alignment));
}

/// Where the numbers have differing decimals, and their points stand one under another.
bool alignOnPoints(const std::vector<TextParagraph*>& cells, double em) {
    std::vector<double> points;
    std::vector<double> ends;
    for (const TextParagraph* cell : cells) {
        if (const std::optional<double> point = pointOf(*cell)) {
            points.push_back(*point);
            ends.push_back(penOf(*cell).to);
        }
    }
    constexpr double within = 0.25;
    const std::size_t aligned = largestCluster(points, within * em);
    if (aligned < points.size() || points.size() * 2 <= cells.size() ||
        largestCluster(ends, alignedWithin * em) * 5 > aligned * 4) {
        return false;
    }
    const double point = median(points);
    for (TextParagraph* cell : cells) {
        if (pointOf(*cell)) {
            cell->form.format.tabStops = {
                {.position = Twips::nearest(point - cell->column.from), .decimal = true}};
        } else {
            alignAlone(*cell, Alignment::right);
        }
    }
    return true;
}

Alignment alignColumn(const std::vector<TextParagraph*>& cells, bool numbers) {
    const double em = cells.front()->type.size.real();
    if (numbers && alignOnPoints(cells, em)) {
        return Alignment::right;
    }
    std::vector<Span> pens(cells.size());
    std::ranges::transform(cells, pens.begin(),
                           [](const TextParagraph* cell) { return penOf(*cell); });
    const Alignment alignment =
        numbers ? alignmentOf(pens, {Alignment::right, Alignment::left, Alignment::centre}, em)
                : alignmentOf(pens, {Alignment::left, Alignment::centre}, em);
    std::vector<double> anchors(pens.size());
    std::ranges::transform(pens, anchors.begin(),
                           [&](Span pen) { return anchorOf(pen, alignment); });
    std::vector<double> known{median(anchors)};
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const auto near = std::ranges::find_if(
            known, [&](double each) { return std::abs(each - anchors[i]) < alignedWithin * em; });
        align(*cells[i], alignment, near == known.end() ? known.emplace_back(anchors[i]) : *near);
    }
    return alignment;
}

void alignCells(TextTable& table) {
    const Grid& grid = *table.grid;
    std::map<std::size_t, std::vector<TextParagraph*>> columns;
    std::map<std::size_t, std::size_t> numbers;
    std::vector<std::pair<TextParagraph*, std::size_t>> others;
    for (std::size_t i = 0; i < grid.cells.size(); ++i) {
        const Range own = grid.cells[i].columns;
        if (std::optional<TextParagraph>& cell = table.cells[i];
            cell && own.first == own.last && cell->form.role == Role::tableText) {
            columns[own.first].push_back(&*cell);
            numbers[own.first] += grid.cells[i].numeric ? 1 : 0;
        } else if (cell) {
            others.emplace_back(&*cell, own.first);
        }
    }
    std::map<std::size_t, Alignment> usual;
    for (const auto& [column, cells] : columns) {
        usual[column] = alignColumn(cells, numbers[column] * 2 >= cells.size());
    }
    for (const auto& [cell, column] : others) {
        alignAlone(*cell, usual[column]);
    }
}

void setPitches(const std::vector<TextParagraph*>& cells, const Grid& grid) {
    std::vector<double> heights(grid.rowEdges.size() - 1);
    std::ranges::transform(std::span(grid.rowEdges).subspan(1), grid.rowEdges, heights.begin(),
                           std::minus{});
    std::vector<double> steps;
    for (const TextParagraph* cell : cells) {
        for (std::size_t i = 1; i < cell->lines.size(); ++i) {
            steps.push_back(cell->lines[i].baseline - cell->lines[i - 1].baseline);
        }
    }
    std::ranges::sort(heights);
    const double lowRow = heights[heights.size() / 4];
    const double step = median(steps, lowRow);
    for (TextParagraph* cell : cells) {
        const double em = cell->type.size.real();
        const double wanted = cell->lines.size() > 1
                                  ? std::min(step, 2 * em)
                                  : std::min({step, lowRow, usualCellPitch * em});
        cell->pitch = std::max(wanted, tightestPitch * em);
    }
}

} // namespace

TextTable textTableOf(std::shared_ptr<const Grid> grid, const TypeFitter& fitter,
                      const FontMetrics& metrics) {
    TextTable table{std::move(grid)};
    std::vector<TextParagraph*> filled;
    table.cells.reserve(table.grid->cells.size());
    std::vector<double> margins;
    for (const GridCell& cell : table.grid->cells) {
        std::optional<TextParagraph>& text = table.cells.emplace_back();
        if (cell.lines.empty()) {
            continue;
        }
        filled.push_back(&text.emplace(TextParagraph{.column = table.grid->boxOf(cell).x}));
        text->form.role =
            cell.rows.first < table.grid->headingRows ? Role::tableHeading : Role::tableText;
        for (const TextLine& line : cell.lines) {
            constexpr double furthestWrapped = 2.2; // ems
            if (!text->lines.empty()) {
                text->lines.back().hardEnd =
                    line.baseline - text->lines.back().baseline > furthestWrapped * table.grid->em;
            }
            text->lines.push_back(fitter.measure(line));
        }
        margins.push_back(
            std::min(penOf(*text).from - text->column.from, text->column.to - penOf(*text).to));
    }
    if (filled.empty()) {
        return table;
    }
    if (fitter.weighsGuesses()) {
        dropScattered(&Letter::bold, table);
        dropScattered(&Letter::italic, table);
    }
    fitTypes(filled, fitter);
    std::ranges::sort(margins);
    table.padding = std::floor(std::clamp(margins[margins.size() / 10] / 2, 0.0,
                                          widestPadding * filled.back()->type.size.real()) /
                               10) *
                    10;
    for (TextParagraph* cell : filled) {
        cell->column = cell->column.widened(-std::min(table.padding, cell->column.length() / 3));
        squeezeToFit(*cell, metrics);
        for (MeasuredLine& line : cell->lines) {
            line.measure = cell->column;
        }
    }
    setPitches(filled, *table.grid);
    alignCells(table);
    return table;
}

} // namespace cuneiform::layout
