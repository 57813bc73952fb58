#include "layout/tables/row_finding.hpp"

#include "layout/blocks/blocks.hpp"
#include "layout/evidence/figures/own_text.hpp"
#include "layout/evidence/ink/rules.hpp"
#include "layout/evidence/wording.hpp"
#include "layout/tables/table_signs.hpp"

#include <algorithm>
#include <set>

namespace cuneiform::layout {
namespace {

using Lines = std::vector<const TextLine*>;

/// In ems.
constexpr double narrowestProse = 11;
constexpr double sameBaseline = 0.45;
constexpr double exactlyLevel = 0.25;
constexpr double nearGutter = 5;
constexpr double tallestHeadings = 5;

/// A side of a column of prose.
struct Wall {
    double x = 0;
    Span beside; ///< the prose itself
    Span reach;  ///< as far as no line crosses it
};

bool isColumnOfProse(const TextBlock& block) {
    constexpr std::size_t fewestLines = 4;
    constexpr double full = 0.85;
    const auto count = [&](auto holds) {
        return static_cast<std::size_t>(std::ranges::count_if(block.lines, holds));
    };
    const std::size_t fullLines = count(
        [&](const TextLine* line) { return line->box.x.length() > full * block.box.x.length(); });
    const std::size_t led = count([](const TextLine* line) {
        return std::ranges::any_of(line->words,
                                   [](const Word& word) { return word.leader.has_value(); });
    });
    return block.prose && led * 4 < block.lines.size() && block.lines.size() >= fewestLines &&
           fullLines * 2 > block.lines.size() && block.box.x.length() > narrowestProse * block.size;
}

/// A long cell has a few short ones beside it, each level with one of its lines.
bool hasOnlyCellsIn(const Rect& side, const TextBlock& block, const Lines& lines,
                    const RectIndex& index) {
    std::vector<bool> paired(block.lines.size());
    for (const std::size_t each : index.meeting(side)) {
        const TextLine& other = *lines[each];
        const auto level = std::ranges::find_if(block.lines, [&](const TextLine* line) {
            return std::abs(line->baseline - other.baseline) < exactlyLevel * block.size;
        });
        if (other.weight == 0) {
            continue;
        }
        if (level == block.lines.end() || other.box.x.length() > 0.7 * block.box.x.length()) {
            return false;
        }
        paired[level - block.lines.begin()] = true;
    }
    const auto count = static_cast<std::size_t>(std::ranges::count(paired, true));
    return count > 0 && count * 3 <= block.lines.size() * 2;
}

/// Where rules and a caption show a table, whatever its cells hold. The rules are joined, or are
/// three of one length with the headings between the first two.
std::vector<Rect> captionedBoxesOf(const Ruling& ruling, const Evidence& evidence) {
    std::vector<Rect> boxes;
    for (const std::vector<Rule>& set : touchingSetsOf(ruling.rules(), evidence.bodySize)) {
        boxes.insert(boxes.end(), set.size() > 2 ? 1 : 0, outlineOf(set));
    }
    const double em = evidence.bodySize;
    for (const std::vector<Rect>& stack : ruling.stacks(em)) {
        for (std::size_t top = 0; top + 2 < stack.size(); ++top) {
            if (stack[top + 1].y.from - stack[top].y.to < tallestHeadings * em) {
                boxes.push_back({stack[top].x, {stack[top].y.from, stack[top + 2].y.to}});
            }
        }
    }
    // With a caption inside, it reaches from one table over the page's own text to the next.
    std::erase_if(boxes, [&](const Rect& box) {
        return !hasTableCaption(box, evidence.lines, em) ||
               std::ranges::any_of(evidence.lines, [&](const TextLine& line) {
                   return box.holdsCentreOf(line.core()) &&
                          box.y.from + tallestHeadings * em < line.baseline && labelsATable(line);
               });
    });
    return boxes;
}

/// @param prose gains the lines that are walled on both sides
std::vector<Wall> wallsOf(const Lines& lines, const Ruling& ruling, const Evidence& evidence,
                          std::set<const TextLine*>& prose) {
    const RectIndex index(boxesOf(lines, &TextLine::core));
    std::vector<Wall> walls;
    const std::vector<Rect> tables = captionedBoxesOf(ruling, evidence);
    for (const TextBlock& block : findBlocks(lines, evidence)) {
        const auto holdsAsCell = [&](const Rect& table) {
            return table.holdsCentreOf(block.box) && block.box.x.length() < 0.85 * table.x.length();
        };
        if (!isColumnOfProse(block) || std::ranges::any_of(tables, holdsAsCell)) {
            continue;
        }
        const Span x = block.box.x.widened(block.size / 3);
        bool isCell = false;
        for (const auto& [at, side] : {std::pair(x.from, Span{evidence.sheet.x.from, x.from}),
                                       std::pair(x.to, Span{x.to, evidence.sheet.x.to})}) {
            if (!side.empty() && hasOnlyCellsIn({side, block.box.y}, block, lines, index)) {
                isCell = true;
                continue;
            }
            Wall wall{at, block.box.y.widened(block.size / 2), evidence.sheet.y};
            for (const std::size_t each : index.meeting({{at, at}, evidence.sheet.y})) {
                const TextLine& line = *lines[each];
                if (!line.box.x.widened(-line.size).holds(at)) {
                    continue;
                }
                if (line.baseline < wall.beside.from) {
                    wall.reach.from = std::max(wall.reach.from, line.baseline + 1);
                } else if (line.baseline > wall.beside.to) {
                    wall.reach.to = std::min(wall.reach.to, line.baseline - 1);
                }
            }
            walls.push_back(wall);
        }
        if (!isCell) {
            prose.insert(block.lines.begin(), block.lines.end());
        }
    }
    return walls;
}

/// The gutter of a page in two columns, whose paragraphs may each be too short to show it.
void addMiddleGutter(const Lines& lines, const Ruling& ruling, double em,
                     std::vector<Wall>& walls) {
    constexpr int fewestLines = 3;
    Rect text;
    Lines prose;
    for (const TextLine* line : lines) {
        if (readsAsProse(*line)) {
            prose.push_back(line);
            text.include(line->box);
        }
    }
    if (prose.empty()) {
        return;
    }
    const double x = text.x.middle();
    std::vector<double> crossings{-Span().from, Span().from};
    for (const TextLine* line : lines) {
        crossings.insert(crossings.end(), line->box.x.holds(x) ? 1 : 0, line->baseline);
    }
    for (const Rule& rule : ruling.rules()) {
        crossings.insert(crossings.end(), rule.box.x.widened(-em).holds(x) ? 1 : 0,
                         rule.box.y.middle());
    }
    std::ranges::sort(crossings);
    std::map<std::size_t, std::array<Lines, 2>> sides; // by the crossing below
    for (const TextLine* line : prose) {
        if (!line->box.x.holds(x) && line->box.x.widened(nearGutter * em).holds(x)) {
            sides[std::ranges::upper_bound(crossings, line->baseline) - crossings.begin()]
                .at(line->box.x.from > x ? 1 : 0)
                .push_back(line);
        }
    }
    for (const auto& [below, side] : sides) {
        if (std::ssize(side[0]) >= fewestLines && std::ssize(side[1]) >= fewestLines) {
            const Span y{crossings[below - 1] + 1, crossings[below] - 1};
            walls.push_back({x, y, y});
        }
    }
}

bool isNumberedFormula(const Lines& row) {
    return row.size() <= 2 && isNumeric(row.back()->words.back()) &&
           endsInEquationNumber(*row.back()) && statesRelation(*row.front());
}

/// Whether the rules run under the rows' labels too, and not only under columns of figures.
bool holdsLabels(const Rect& box, std::ptrdiff_t rules, const Lines& lines, double em) {
    Lines inside;
    std::ranges::copy_if(lines, std::back_inserter(inside),
                         [&](const TextLine* line) { return box.holdsCentreOf(line->core()); });
    const auto worded =
        std::ranges::count_if(inside, [](const TextLine* line) { return !isNumeric(*line); });
    const auto labels = std::ranges::count_if(inside, [&](const TextLine* line) {
        return !isNumeric(*line) && std::abs(line->box.x.from - box.x.from) < 2 * em;
    });
    return labels * 2 >= rules || (worded >= rules && worded * 5 >= std::ssize(inside) * 2);
}

/// Rows that are ruled off, labels and all, end where their rules do.
void addEndsOfRules(const Lines& lines, const Ruling& ruling, double em, std::vector<Wall>& walls) {
    constexpr std::size_t fewestRules = 3;
    for (const std::vector<Rect>& stack : ruling.stacks(em)) {
        const Rect box{stack.front().x, {stack.front().y.from, stack.back().y.to}};
        if (stack.size() < fewestRules || !holdsLabels(box, std::ssize(stack), lines, em)) {
            continue;
        }
        for (const double end : {box.x.from - em / 2, box.x.to + em / 2}) {
            // A column of labels for several rows each has rules only between its groups.
            if (ruling.levelIn({{end, end + 1}, {box.y.from - 4 * em, box.y.to - em}}).empty()) {
                walls.push_back({end, box.y, box.y});
            }
        }
    }
}

/// Past the end of the prose, a table may run across the columns.
bool parts(const Wall& wall, const TextLine& left, const TextLine& right) {
    if (!Span{left.box.x.to, right.box.x.from}.widened(left.size).holds(wall.x) ||
        !Span{left.box.x.middle(), right.box.x.middle()}.holds(wall.x)) {
        return false;
    }
    const bool opensColumn = std::abs(right.box.x.from - wall.x) < 0.7 * left.size;
    return wall.beside.holds(left.baseline) ||
           (wall.reach.holds(left.baseline) &&
            (!isNumeric(right) || (opensColumn && !isNumeric(left.words.back())) ||
             (left.box.x.length() > narrowestProse * left.size &&
              wall.x - left.box.x.to < 2 * left.size && !left.words.back().leader &&
              !isNumeric(left.words.back()))));
}

} // namespace

TextRows findTextRows(const Lines& lines, const Evidence& evidence, const Ruling& ruling) {
    Lines fromLeft = lines;
    std::ranges::stable_sort(fromLeft, {}, [](const TextLine* line) { return line->box.x.from; });
    const RectIndex index(boxesOf(fromLeft, &TextLine::core));
    std::set<const TextLine*> prose;
    std::vector<Wall> walls = wallsOf(lines, ruling, evidence, prose);
    addMiddleGutter(lines, ruling, evidence.bodySize, walls);
    addEndsOfRules(lines, ruling, evidence.bodySize, walls);
    std::vector<bool> taken(lines.size());
    const auto nextAfter = [&](std::size_t at) -> std::optional<std::size_t> {
        const TextLine& left = *fromLeft[at];
        for (const std::size_t each :
             index.meeting({{left.box.x.to, std::max(left.box.x.to, evidence.sheet.x.to)},
                            left.core().y.widened(left.size / 2)})) {
            const TextLine& right = *fromLeft[each];
            if (each > at && right.box.x.from > left.box.x.to - left.size &&
                std::abs(left.baseline - right.baseline) <
                    sameBaseline * std::max(std::min(left.size, right.size), evidence.bodySize)) {
                const bool walled = std::ranges::any_of(
                    walls, [&](const Wall& wall) { return parts(wall, left, right); });
                return walled || taken[each] ? std::nullopt : std::optional(each);
            }
        }
        return std::nullopt;
    };
    TextRows rows;
    for (std::size_t first = 0; first < fromLeft.size(); ++first) {
        Lines chain;
        for (std::optional<std::size_t> at = first; at && !taken[*at]; at = nextAfter(*at)) {
            taken[*at] = true;
            chain.push_back(fromLeft[*at]);
        }
        if (!chain.empty()) {
            const bool inProse =
                isNumberedFormula(chain) || std::ranges::any_of(chain, [&](const TextLine* line) {
                    return prose.contains(line);
                });
            rows.push_back(rowOf(std::move(chain), ruling));
            rows.back().prose = inProse;
        }
    }
    std::ranges::stable_sort(rows, {}, &TextRow::baseline);
    return rows;
}

} // namespace cuneiform::layout
