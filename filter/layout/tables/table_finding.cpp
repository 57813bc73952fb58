#include "layout/tables/table_finding.hpp"

#include "layout/evidence/figures/own_text.hpp"
#include "layout/evidence/wording.hpp"
#include "layout/tables/aisles.hpp"
#include "layout/tables/cell_looks.hpp"
#include "layout/tables/row_finding.hpp"
#include "layout/tables/table_columns.hpp"
#include "layout/tables/table_signs.hpp"
#include "layout/tables/zone_table.hpp"
#include "model/letters.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <set>

namespace cuneiform::layout {
namespace {

/// Steps from row to row, in ems.
constexpr double furthestRow = 4.2;
constexpr double furthestLikeRow = 8;
constexpr double furthestNextLine = 1.7;
constexpr double furthestHeading = 2.6;
constexpr double sameRowBaseline = 0.45;
/// Lines of one cell, between two full rows.
constexpr std::size_t mostLinesBetween = 14;

bool opensCaption(const TextRow& row) {
    const std::vector<const Word*>& words = row.fields.front().words;
    return labelsAnExhibit(words[0]->text() + (words.size() > 1 ? u' ' + words[1]->text() : u""),
                           row.fields.size() == 1);
}

/// The white between the columns of the rows so far.
class Gutters {
public:
    enum class Fit : std::uint8_t { aligned, inColumn, across };

    explicit Gutters(const TextRow& seed) : x_(seed.fields.front().x) { take(seed); }

    Span x() const { return x_; }
    double endOfFirstColumn() const { return gaps_.empty() ? x_.to : gaps_.front().from; }

    std::size_t crossedBy(const TextRow& row) const {
        return std::ranges::count_if(gaps_, [&](Span gap) {
            return std::ranges::any_of(row.fields, [&](const Field& field) {
                return field.x.from < gap.from - row.size / 4 && field.x.to > gap.to + row.size / 2;
            });
        });
    }

    /// Headings that are wider than their columns may stand nearly as close as words do.
    void cutAtWideBlanks(TextRow& row) const {
        TextRow cut = row;
        const std::vector<const Word*> words = cut.fields.front().words;
        const auto blankBefore = [&](std::size_t at) {
            return Span{words[at - 1]->box.x.to, words[at]->box.x.from};
        };
        double narrowest = row.size / 2;
        for (std::size_t at = 1; at < words.size(); ++at) {
            narrowest = std::min(narrowest, blankBefore(at).length());
        }
        for (std::size_t at = words.size(); row.fields.size() == 1 && at-- > 1;) {
            const Span blank = blankBefore(at);
            if (blank.length() > std::max(1.6 * narrowest, 0.45 * row.size) &&
                std::ranges::any_of(gaps_, [&](Span gap) { return gap.overlap(blank) > 0; })) {
                Field rest = cut.fields.front().cutAt(at);
                cut.fields.insert(cut.fields.begin() + 1, std::move(rest));
            }
        }
        if (gaps_.size() > 1 && cut.fields.size() == gaps_.size() + 1 && crossedBy(cut) == 0) {
            row = std::move(cut);
        }
    }

    /// Cuts a line that is known to hold headings in each gutter, if it has a blank there: where
    /// the
    /// next column starts, or else at the widest.
    void cutAtEachGutter(TextRow& row) const {
        if (gaps_.size() < 2 || ratioOf(row.x.length(), x_.length()) > 1.35) {
            return;
        }
        TextRow cut = row;
        for (const Span gap : gaps_) {
            const auto field = std::ranges::find_if(cut.fields, [&](const Field& each) {
                return each.x.from < gap.from && each.x.to > gap.to;
            });
            if (field == cut.fields.end()) {
                continue;
            }
            std::size_t best = 0;
            double widest = 0;
            for (std::size_t at = 1; at < field->words.size(); ++at) {
                const Span blank{field->words[at - 1]->box.x.to, field->words[at]->box.x.from};
                const double worth =
                    std::abs(blank.to - gap.to) < row.size / 8 ? gap.length() : blank.length();
                if (gap.widened(row.size / 4).overlap(blank) > 0 && worth > widest &&
                    !model::isLowerCase(field->words[at]->letters.front().printed())) {
                    best = at;
                    widest = worth;
                }
            }
            if (best == 0) {
                return;
            }
            Field rest = field->cutAt(best);
            cut.fields.insert(field + 1, std::move(rest));
        }
        row = std::move(cut);
    }

    Fit fitOf(const TextRow& row) const {
        const std::size_t crossed = crossedBy(row);
        std::size_t shared = 0;
        for (std::size_t i = 1; i < row.fields.size(); ++i) {
            const Span own{row.fields[i - 1].x.to, row.fields[i].x.from};
            shared +=
                std::ranges::any_of(gaps_, [&](Span gap) { return gap.overlap(own) > 0; }) ? 1 : 0;
        }
        const bool spanning = row.x.from > endOfFirstColumn() ||
                              std::ranges::all_of(row.fields, [&](const Field& field) {
                                  return field.x.length() < x_.length() / 2;
                              });
        if (row.filled() > 1 && shared > 0 &&
            (crossed <= shared / 2 || spanning ||
             (crossed <= shared && row.fields.back().numeric()))) {
            return Fit::aligned;
        }
        return crossed == 0 ? Fit::inColumn : Fit::across;
    }

    void take(const TextRow& row) {
        for (const Field& field : row.fields) {
            std::vector<Span> gaps{{field.x.to, x_.from}};
            for (const Span gap : gaps_) {
                if (field.x.overlap(gap) <= 0 ||
                    (field.x.from <= gap.from && field.x.to >= gap.to)) {
                    gaps.push_back(gap);
                } else {
                    gaps.push_back({gap.from, field.x.from});
                    gaps.push_back({field.x.to, gap.to});
                }
            }
            gaps.push_back({x_.to, field.x.from});
            std::erase_if(gaps, [](Span gap) { return gap.length() <= 0; });
            gaps_ = std::move(gaps);
            x_.include(field.x);
        }
    }

private:
    Span x_;
    std::vector<Span> gaps_; ///< from the left
};

/// Grows a table up and down from one of its rows.
class Growth {
public:
    Growth(const TextRows& all, const std::vector<bool>& taken, std::size_t seed,
           const Ruling& ruling)
        : all_(all), taken_(taken), ruling_(ruling), gutters_(all[seed]), em_(all[seed].size) {
        std::vector<std::size_t> level{seed};
        steps_.push_back({all[seed], level});
        grow(seed, 1);
        grow(seed, -1);
        std::ranges::sort(steps_, {}, [](const Step& step) { return step.row.baseline; });
    }

    TextRows rows() const {
        TextRows rows(steps_.size());
        std::ranges::transform(steps_, rows.begin(), &Step::row);
        return rows;
    }

    std::vector<std::size_t> members() const {
        std::vector<std::size_t> members;
        for (const Step& step : steps_) {
            members.insert(members.end(), step.parts.begin(), step.parts.end());
        }
        return members;
    }

private:
    struct Step {
        TextRow row;
        std::vector<std::size_t> parts;
        Gutters::Fit fit = Gutters::Fit::aligned;
    };

    /// All that stands on the next baseline, within the table's width.
    /// @param way -1 for upwards
    std::optional<Step> stepFrom(std::size_t& at, int way) const {
        Step step;
        std::vector<const TextLine*> lines;
        for (std::size_t next = at + way; next < all_.size(); next += way) {
            const TextRow& row = all_[next];
            if (!lines.empty() && std::abs(row.baseline - all_[step.parts.front()].baseline) >
                                      sameRowBaseline * em_) {
                break;
            }
            if (row.x.overlap(gutters_.x()) > 0) {
                if (taken_[next] || row.prose) {
                    return std::nullopt;
                }
                step.parts.push_back(at = next);
                lines.insert(lines.end(), row.lines.begin(), row.lines.end());
            }
        }
        if (lines.empty()) {
            return std::nullopt;
        }
        step.row = rowOf(std::move(lines), ruling_);
        gutters_.cutAtWideBlanks(step.row);
        if (way < 0 && isSetAsHeadings(step.row)) {
            gutters_.cutAtEachGutter(step.row);
        }
        step.fit = gutters_.fitOf(step.row);
        return step;
    }

    static Span between(double one, double other) {
        return {std::min(one, other), std::max(one, other)};
    }

    bool isBridged(Span y) const {
        return std::ranges::any_of(
            ruling_.plumbIn({gutters_.x().widened(-em_), y}),
            [&](const Rule& rule) { return rule.box.y.overlap(y) > y.length() - em_ / 2; });
    }

    bool isRuledOff(Span y) const { return ruling_.levelShareOf({gutters_.x(), y}) > 0.85; }

    /// Between two rules, or bold and close above the rows.
    bool isSetAsHeadings(const TextRow& row) const {
        const double top = std::ranges::min_element(steps_, {}, [](const Step& step) {
                               return step.row.baseline;
                           })->row.middle();
        const bool ruled =
            isRuledOff({row.middle() - 1.5 * em_, row.middle()}) && isRuledOff({row.middle(), top});
        const bool bold = std::ranges::all_of(
            row.lines, [](const TextLine* line) { return shareOf(*line, &Letter::bold) > 0.9; });
        return !opensCaption(row) &&
               top - row.middle() < (ruled ? furthestHeading : furthestNextLine) * em_ &&
               (ruled || bold);
    }

    /// One table's last rule, a line or two of text, and the first rule of another width.
    bool liesBetweenTables(const std::vector<Step>& text, const TextRow& next) const {
        const Span y = between(text.front().row.middle(), text.back().row.middle());
        const auto widestIn = [&](Span band) {
            Rect widest;
            for (const Rule& rule : ruling_.levelIn({gutters_.x(), band})) {
                widest =
                    rule.printed && rule.box.x.length() > widest.x.length() ? rule.box : widest;
            }
            return widest;
        };
        const Rect above = widestIn({y.from - furthestHeading * em_, y.from});
        const Rect below = widestIn({y.to, y.to + furthestHeading * em_});
        const auto [narrower, wider] = std::minmax({above.x.length(), below.x.length()});
        const auto isBetween = [&](const TextRow& row) {
            return Span{above.y.to, below.y.from}.holds(row.middle());
        };
        return narrower > gutters_.x().length() / 2 && wider - narrower > 2 * em_ &&
               !isBetween(next) && std::ranges::none_of(steps_, isBetween, &Step::row);
    }

    bool ends(const Step& step, double from, const std::vector<Step>& waiting) const {
        const TextRow& row = step.row;
        const Span y = between(from, row.middle());
        if (isBridged(y)) {
            return false;
        }
        const bool alike = step.fit == Gutters::Fit::aligned && row.filled() > 2 &&
                           gutters_.crossedBy(row) == 0 && !isRuledOff(y);
        const bool annotates = row.fields.size() == 1 && opensSourceNote(*row.lines.front());
        if (opensCaption(row) || annotates ||
            y.length() > (alike ? furthestLikeRow : furthestRow) * em_ ||
            waiting.size() > mostLinesBetween ||
            (!waiting.empty() && step.fit == Gutters::Fit::aligned &&
             liesBetweenTables(waiting, row))) {
            return true;
        }
        const auto crosses = [&](const Step& each) {
            // Prose may end in a gutter that is very wide.
            const bool prose = each.row.fields.size() == 1 &&
                               each.row.x.length() > 0.6 * gutters_.x().length() &&
                               each.row.x.to > gutters_.endOfFirstColumn() + 10 * em_ &&
                               readsAsProse(*each.row.lines.front());
            return (each.fit == Gutters::Fit::across || prose) &&
                   each.row.x.from < gutters_.endOfFirstColumn();
        };
        if (row.fields.size() == 1 && row.x.from < gutters_.endOfFirstColumn() &&
            row.x.length() > gutters_.x().length() / 2 &&
            row.x.to > gutters_.endOfFirstColumn() + 2 * em_ && row.baseline < from &&
            endsSentence(*row.lines.back()) && readsAsProse(*row.lines.back())) {
            return true; // the paragraph before it
        }
        const char16_t last = row.fields.back().lastCharacter();
        const bool sentence = last == u'.' || last == u':'
                                  ? row.x.length() > 0.7 * gutters_.x().length()
                                  : row.fields.size() == 1 &&
                                        row.x.length() > 0.9 * gutters_.x().length() &&
                                        readsAsProse(*row.lines.front());
        return crosses(step) &&
               (steps_.size() < 2 || sentence || std::ranges::any_of(waiting, crosses));
    }

    void grow(std::size_t at, int way) {
        std::vector<Step> waiting; // for a full row beyond them
        double lastFull = all_[at].middle();
        double from = lastFull;
        for (std::optional<Step> step = stepFrom(at, way); step && !ends(*step, from, waiting);
             step = stepFrom(at, way)) {
            const bool inside =
                step->fit == Gutters::Fit::aligned || isBridged(between(from, step->row.middle()));
            from = step->row.middle();
            if (step->fit == Gutters::Fit::aligned) {
                gutters_.take(step->row);
            }
            waiting.push_back(std::move(*step));
            if (inside) {
                std::ranges::move(std::exchange(waiting, {}), std::back_inserter(steps_));
                lastFull = from;
            }
        }
        for (Step& step : waiting) {
            const Span y = between(std::exchange(lastFull, step.row.middle()), step.row.middle());
            if (way > 0 ? !endsCell(step, y) : !isHeading(step, y)) {
                break;
            }
            steps_.push_back(std::move(step));
        }
    }

    bool endsCell(const Step& step, Span y) const {
        const Field& first = step.row.fields.front();
        if (step.fit != Gutters::Fit::inColumn) {
            return false;
        }
        if (first.x.from > gutters_.endOfFirstColumn() && first.numeric()) {
            return y.length() < furthestHeading * em_ && !isRuledOff(y);
        }
        return y.length() < furthestNextLine * em_ && !isRuledOff(y) &&
               (first.x.from > gutters_.endOfFirstColumn() || first.startsInLowerCase());
    }

    /// On a tint that is about as wide as the table.
    bool standsInBand(const TextRow& row) const {
        return std::ranges::any_of(
            ruling_.levelIn({row.x, {row.middle() - 1.5 * em_, row.middle()}}),
            [&](const Rule& rule) {
                return !rule.printed && ratioOf(rule.box.x.length(), gutters_.x().length()) < 1.35;
            });
    }

    bool isHeading(const Step& step, Span y) const {
        const TextRow& row = step.row;
        const bool underRule = isRuledOff({row.middle() - furthestHeading * em_, row.middle()});
        const bool endsCaption = row.fields.size() == 1 && row.fields.front().startsInLowerCase() &&
                                 (row.fields.front().lastCharacter() == u'.' ||
                                  (step.fit == Gutters::Fit::across &&
                                   row.x.from < gutters_.endOfFirstColumn() + 2 * em_));
        if (y.length() > furthestHeading * em_ || ((isRuledOff(y) || endsCaption) && !underRule)) {
            return false;
        }
        if (row.x.from < gutters_.endOfFirstColumn()) {
            return underRule &&
                   (isRuledOff(y) ? standsInBand(row) : step.fit == Gutters::Fit::inColumn);
        }
        const bool title = std::abs(row.x.middle() - gutters_.x().middle()) < em_ &&
                           step.fit == Gutters::Fit::across;
        return underRule || !title;
    }

    const TextRows& all_;
    const std::vector<bool>& taken_;
    const Ruling& ruling_;
    Gutters gutters_;
    double em_;
    std::vector<Step> steps_;
};

/// A formula in the next column may stand level with a row, and would draw the table over that
/// column's prose.
TextRows clearOfProse(TextRows rows, const TextRows& all, const Ruling& ruling) {
    constexpr std::size_t fewestLines = 2;
    const Rect box = boxOf(rows);
    Span prose;
    std::size_t count = 0;
    for (const TextRow& row : all) {
        if (row.prose && box.y.holds(row.middle()) && row.x.overlap(box.x) > 2 * row.size) {
            prose.include(row.x);
            ++count;
        }
    }
    if (count < fewestLines) {
        return rows;
    }
    TextRows clear;
    for (TextRow& row : rows) {
        std::vector<const TextLine*> lines = row.lines;
        std::erase_if(lines,
                      [&](const TextLine* line) { return prose.holds(line->box.x.middle()); });
        if (!lines.empty()) {
            clear.push_back(rowOf(std::move(lines), ruling));
        }
    }
    return clear.size() * 2 > rows.size() ? clear : rows;
}

/// A picture inside a table would be printed over it.
bool holdsFigure(const Rect& box, const Evidence& evidence) {
    return std::ranges::any_of(evidence.figures, [&](const Figure& figure) {
        return figure.box.sharedArea(box) > box.area() / 4;
    });
}

struct Sides {
    std::vector<Grid> tables;
    std::set<const TextLine*> text; ///< that turned out to be in none of them
};

/// Takes all the lines of a box as one table, if they make one.
std::vector<Grid> takeBoxedTable(std::vector<const TextLine*>& lines, const Evidence& evidence) {
    std::optional<Grid> table = tableIn({.kind = Zone::Kind::table}, lines, evidence);
    if (!table) {
        return {};
    }
    lines.clear();
    return {std::move(*table)};
}

/// Looks for tables anew on each side of the aisles. Nothing, unless each side has some.
/// @param firstIsText that side is left as it is
Sides takeEachSide(const TextRows& rows, const std::vector<double>& aisles,
                   decltype(takeTables)& take, const Evidence& evidence, bool firstIsText = false) {
    if (aisles.empty()) {
        return {};
    }
    std::vector<std::vector<const TextLine*>> parts(aisles.size() + 1);
    for (const TextRow& row : rows) {
        for (const TextLine* line : row.lines) {
            parts[std::ranges::upper_bound(aisles, line->box.x.middle()) - aisles.begin()]
                .push_back(line);
        }
    }
    if (std::ranges::any_of(parts, [](const auto& lines) { return lines.empty(); })) {
        return {};
    }
    Sides sides;
    for (std::vector<const TextLine*>& lines : parts) {
        const bool isText = firstIsText && &lines == parts.data();
        std::vector<Grid> tables = isText ? std::vector<Grid>() : take(lines, evidence);
        if (tables.empty() && !isText) {
            return {};
        }
        std::ranges::move(tables, std::back_inserter(sides.tables));
        sides.text.insert(lines.begin(), lines.end());
    }
    return sides;
}

} // namespace

std::vector<Grid> takeTables(std::vector<const TextLine*>& lines, const Evidence& evidence) {
    const Ruling ruling(evidence);
    const TextRows all = findTextRows(lines, evidence, ruling);
    std::vector<std::pair<std::size_t, std::size_t>> seeds;
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (const std::size_t filled = all[i].filled(); filled > 1 && !all[i].prose) {
            seeds.emplace_back(filled + std::ranges::count_if(all[i].fields, &Field::isValue), i);
        }
    }
    std::ranges::stable_sort(seeds, std::greater{}, [](const auto& seed) { return seed.first; });

    std::vector<Grid> tables;
    std::vector<bool> taken(all.size());
    std::vector<bool> tried(all.size());
    std::set<const TextLine*> inTables;
    for (const auto& [strength, seed] : seeds) {
        if (tried[seed]) {
            continue;
        }
        const Growth growth(all, taken, seed, ruling);
        TextRows rows = clearOfProse(growth.rows(), all, ruling);
        const std::vector<double> edges = divideIntoColumns(rows, ruling);
        const bool isTable = readsAsTable(rows, edges, ruling, evidence.lines) &&
                             !holdsFigure(boxOf(rows), evidence);
        std::vector<const TextRow*> members;
        for (const std::size_t member : growth.members()) {
            members.push_back(&all[member]);
            tried[member] = true;
            taken[member] = isTable;
        }
        if (!isTable) {
            continue;
        }
        const std::vector<double> ruled = ruledAislesIn(rows, ruling);
        Sides sides = ruled.empty() ? takeEachSide(rows, openAislesAmong(edges, members),
                                                   takeTables, evidence)
                                    : takeEachSide(rows, ruled, takeBoxedTable, evidence);
        if (sides.tables.empty()) {
            sides = takeEachSide(rows, aislesBeforeKeys(rows, edges), takeTables, evidence, true);
        }
        if (sides.tables.empty()) {
            shade(sides.tables.emplace_back(gridOf(rows, edges, ruling)), evidence);
        }
        std::ranges::move(sides.tables, std::back_inserter(tables));
        for (const TextRow& row : rows) {
            std::ranges::copy_if(row.lines, std::inserter(inTables, inTables.end()),
                                 [&](const TextLine* line) { return !sides.text.contains(line); });
        }
    }
    std::erase_if(lines, [&](const TextLine* line) { return inTables.contains(line); });
    return tables;
}

} // namespace cuneiform::layout
