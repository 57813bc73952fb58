#include "layout/tables/table_columns.hpp"

#include "layout/evidence/wording.hpp"
#include "model/letters.hpp"

#include <algorithm>
#include <map>
#include <span>

namespace cuneiform::layout {
namespace {

/// In ems.
constexpr double usualPadding = 0.6;
constexpr double overhang = 0.3;
constexpr double narrowestCut = 0.7;
/// A gutter may be crossed by this share of the rows that fill the columns beside it.
constexpr double mostCrossing = 0.4;
/// Writer takes more, but no printed page has them.
constexpr std::size_t mostColumns = 60;

/// A stretch of the table's width, and how many rows have text there.
struct Stretch {
    Span x;
    int rows = 0;
};

std::vector<Stretch> coverageOf(const TextRows& rows) {
    std::map<double, int> steps;
    for (const TextRow& row : rows) {
        for (const Field& field : row.fields) {
            if (row.fields.size() > 1 && field.weight() > 0) {
                ++steps[field.x.from];
                --steps[field.x.to];
            }
        }
    }
    std::vector<Stretch> stretches;
    int level = 0;
    for (const auto& [x, step] : steps) {
        if (!stretches.empty()) {
            stretches.back().x.to = x;
        }
        stretches.push_back({{x, x}, level += step});
    }
    return stretches;
}

/// Cuts at the deepest valley, and then on each side of it.
void findGutters(std::span<const Stretch> stretches, std::vector<Span>& gutters) {
    std::vector<int> peakAfter(stretches.size() + 1);
    for (std::size_t i = stretches.size(); i-- > 0;) {
        peakAfter[i] = std::max(peakAfter[i + 1], stretches[i].rows);
    }
    std::optional<std::size_t> best;
    const auto rank = [&](std::size_t i) {
        return std::pair(stretches[i].rows, -stretches[i].x.length());
    };
    int peakBefore = 0;
    for (std::size_t i = 0; i < stretches.size(); ++i) {
        const int peak = std::min(peakBefore, peakAfter[i + 1]);
        if (peak > 0 && stretches[i].rows <= mostCrossing * peak &&
            (!best || rank(i) < rank(*best))) {
            best = i;
        }
        peakBefore = std::max(peakBefore, stretches[i].rows);
    }
    if (best && gutters.size() + 1 < mostColumns) {
        gutters.push_back(stretches[*best].x);
        findGutters(stretches.first(*best), gutters);
        findGutters(stretches.subspan(*best + 1), gutters);
    }
}

struct Edge {
    double x = 0;
    bool ruled = false;
};

std::size_t columnAt(double x, const std::vector<Edge>& edges) {
    return std::ranges::upper_bound(edges, x, {}, &Edge::x) - edges.begin();
}

/// Numbers grow to the left and text to the right, so the spare width goes there.
double edgeIn(Span gutter, const TextRows& rows, double em) {
    int numbersBefore = 0;
    for (const TextRow& row : rows) {
        for (const Field& field : row.fields) {
            if (std::abs(field.x.to - gutter.from) < 2 * em) {
                numbersBefore += field.numeric() ? 1 : -1;
            }
        }
    }
    const double padding = std::min(gutter.length() / 2, usualPadding * em);
    return numbersBefore > 0 ? gutter.from + padding : gutter.to - padding;
}

std::vector<Edge> ruledEdgesOf(const Rect& box, const Ruling& ruling, double em) {
    constexpr double leastShare = 0.35;
    std::vector<Edge> edges;
    for (const Rule& rule : ruling.plumbIn(box)) {
        const double x = rule.box.x.middle();
        const bool known =
            std::ranges::any_of(edges, [&](const Edge& edge) { return std::abs(edge.x - x) < em; });
        if (!known && edges.size() < mostColumns && box.x.widened(-em / 2).holds(x) &&
            ruling.plumbShareOf({Span{x, x}.widened(em / 2), box.y}) > leastShare) {
            edges.push_back({x, true});
        }
    }
    return edges;
}

struct EdgeUse {
    std::vector<std::size_t> parted; ///< by edge: the rows that have a field on each side
    std::vector<std::size_t> filled; ///< by column
};

EdgeUse useOf(const std::vector<Edge>& edges, const TextRows& rows) {
    EdgeUse use{std::vector<std::size_t>(edges.size()), std::vector<std::size_t>(edges.size() + 1)};
    for (const TextRow& row : rows) {
        std::optional<std::size_t> previous;
        for (const Field& field : row.fields) {
            if (const std::size_t column = columnAt(field.x.middle(), edges); field.weight() > 0) {
                ++use.filled[column];
                if (previous && *previous + 1 == column) {
                    ++use.parted[*previous];
                }
                previous = column;
            }
        }
    }
    return use;
}

/// An edge that parts hardly any row's fields only reflects how a column's entries are aligned.
void dropIdleEdges(std::vector<Edge>& edges, const TextRows& rows) {
    while (true) {
        const EdgeUse use = useOf(edges, rows);
        const std::vector<std::size_t>& parted = use.parted;
        std::optional<std::size_t> idle;
        const auto width = [&](std::size_t i) {
            return std::min(use.filled[i], use.filled[i + 1]);
        };
        for (std::size_t i = 0; i < edges.size(); ++i) {
            const bool stray = parted[i] == 1 && width(i) == 1 && rows.size() > 3;
            if (!edges[i].ruled && (parted[i] == 0 || stray) &&
                (!idle ||
                 std::pair(parted[i], width(i)) < std::pair(parted[*idle], width(*idle)))) {
                idle = i;
            }
        }
        if (!idle) {
            return;
        }
        edges.erase(edges.begin() + static_cast<std::ptrdiff_t>(*idle));
    }
}

/// In typewriting, the blanks of entries such as "40 years" line up as a gutter does.
bool partsOnlyWords(const Edge& edge, const TextRows& rows) {
    std::size_t parted = 0;
    std::size_t inPhrase = 0;
    for (const TextRow& row : rows) {
        const auto right = std::ranges::find_if(
            row.fields, [&](const Field& field) { return field.x.middle() > edge.x; });
        if (right != row.fields.begin() && right != row.fields.end()) {
            ++parted;
            inPhrase += right->startsInLowerCase() && right->words.size() == 1 &&
                                right->x.from - (right - 1)->x.to < row.size
                            ? 1
                            : 0;
        }
    }
    return !edge.ruled && inPhrase * 4 > parted * 3;
}

/// Neighbouring entries may stand as close as words do.
void cutAtEdges(TextRow& row, const std::vector<Edge>& edges) {
    for (std::size_t at = 0; at < row.fields.size(); ++at) {
        Field& field = row.fields[at];
        for (std::size_t i = 1; i < field.words.size(); ++i) {
            const Word& left = *field.words[i - 1];
            const Word& right = *field.words[i];
            const Span gap{left.box.x.to, right.box.x.from};
            const bool beforeValue =
                row.fields.size() > 1 && i + 1 == field.words.size() && isNumeric(right) &&
                columnAt(field.x.from, edges) != columnAt(right.box.x.middle(), edges) &&
                Field{{&right}}.isValue();
            const Span reach = gap.widened(row.size / 2);
            if ((gap.length() > narrowestCut * row.size || beforeValue) && left.weight() > 0 &&
                columnAt(reach.from, edges) != columnAt(reach.to, edges)) {
                Field rest = field.cutAt(i);
                row.fields.insert(row.fields.begin() + static_cast<std::ptrdiff_t>(at) + 1,
                                  std::move(rest));
                break;
            }
        }
    }
}

/// How far the entries of each column reach, in the rows that have one for most columns.
std::vector<Span> extentsOf(const TextRows& rows, const std::vector<Edge>& edges) {
    std::vector<Span> extents(edges.size() + 1);
    for (const TextRow& row : rows) {
        for (const Field& field :
             row.fields.size() > edges.size() ? std::span(row.fields) : std::span<const Field>()) {
            extents[columnAt(field.x.middle(), edges)].include(field.x);
        }
    }
    return extents;
}

/// The words at which a field of headings is to be cut: one in each gutter that it crosses. Each
/// must start where its column does, or stand after a blank wider than the others. A title across
/// the columns has none.
std::vector<std::size_t> headingStartsIn(const Field& field, const std::vector<Span>& extents,
                                         double em) {
    const auto blankBefore = [&](std::size_t at) {
        return Span{field.words[at - 1]->box.x.to, field.words[at]->box.x.from};
    };
    double narrowest = em;
    for (std::size_t at = 1; at < field.words.size(); ++at) {
        narrowest = std::min(narrowest, blankBefore(at).length());
    }
    std::vector<std::size_t> starts;
    for (std::size_t column = 1; column < extents.size(); ++column) {
        if (field.x.overlap(extents[column - 1]) <= 0 || field.x.overlap(extents[column]) <= 0) {
            continue;
        }
        const std::size_t known = starts.size();
        for (std::size_t at = starts.empty() ? 1 : starts.back() + 1;
             at < field.words.size() && starts.size() == known; ++at) {
            const Span blank = blankBefore(at);
            const bool inGutter =
                blank.to > extents[column - 1].to && blank.from < extents[column].from;
            if (inGutter && !model::isLowerCase(field.words[at]->letters.front().printed()) &&
                (std::abs(blank.to - extents[column].from) < em / 5 ||
                 blank.length() > 1.5 * narrowest)) {
                starts.push_back(at);
            }
        }
        if (starts.size() == known) {
            return {};
        }
    }
    return starts;
}

void cutHeadings(TextRows& rows, const std::vector<Edge>& edges) {
    constexpr std::size_t mostHeadingRows = 4;
    const std::vector<Span> extents = extentsOf(rows, edges);
    for (TextRow& row : std::span(rows).first(std::min(rows.size(), mostHeadingRows))) {
        for (std::size_t at = row.fields.size(); at-- > 0;) {
            std::vector<std::size_t> starts = headingStartsIn(row.fields[at], extents, row.size);
            // One cut could be chance, unless the other columns have a heading each.
            const bool completes = row.fields.size() > 3 && row.fields.size() + 1 >= edges.size();
            for (starts.resize(starts.size() > 1 || completes ? starts.size() : 0); !starts.empty();
                 starts.pop_back()) {
                Field rest = row.fields[at].cutAt(starts.back());
                row.fields.insert(row.fields.begin() + static_cast<std::ptrdiff_t>(at) + 1,
                                  std::move(rest));
            }
        }
    }
}

void assignColumns(TextRow& row, const std::vector<Edge>& edges) {
    for (Field& field : std::exchange(row.fields, {})) {
        const std::size_t home = columnAt(field.x.middle(), edges);
        const bool lone = field.weight() == 0 || (field.words.size() == 1 && field.isValue());
        const Span x = field.x.widened(-overhang * row.size);
        field.firstColumn = lone ? home : std::min(home, columnAt(x.from, edges));
        field.lastColumn = lone ? home : std::max(home, columnAt(x.to, edges));
        if (!row.fields.empty() && row.fields.back().lastColumn >= field.firstColumn) {
            Field& left = row.fields.back();
            if (columnAt(left.x.middle(), edges) < field.firstColumn &&
                left.firstColumn < field.firstColumn) {
                left.lastColumn = field.firstColumn - 1;
            } else if (home > left.lastColumn) {
                field.firstColumn = left.lastColumn + 1;
            } else {
                left.append(field);
                continue;
            }
        }
        row.fields.push_back(std::move(field));
    }
}

} // namespace

std::vector<double> divideIntoColumns(TextRows& rows, const Ruling& ruling) {
    const double em = rows[rows.size() / 2].size;
    std::vector<Edge> edges = ruledEdgesOf(boxOf(rows), ruling, em);
    const std::vector<Edge> ruled = edges;
    std::vector<Span> gutters;
    findGutters(coverageOf(rows), gutters);
    for (const Span gutter : gutters) {
        if (std::ranges::none_of(
                ruled, [&](const Edge& edge) { return gutter.widened(em / 2).holds(edge.x); })) {
            edges.push_back({edgeIn(gutter, rows, em)});
        }
    }
    std::ranges::sort(edges, {}, &Edge::x);
    std::erase_if(edges, [&](const Edge& edge) { return partsOnlyWords(edge, rows); });
    dropIdleEdges(edges, rows);
    cutHeadings(rows, edges);
    for (TextRow& row : rows) {
        cutAtEdges(row, edges);
        assignColumns(row, edges);
    }
    std::vector<double> places(edges.size());
    std::ranges::transform(edges, places.begin(), &Edge::x);
    return places;
}

void divideAt(const std::vector<double>& places, TextRows& rows) {
    std::vector<Edge> edges(places.size());
    std::ranges::transform(places, edges.begin(), [](double x) { return Edge{x, true}; });
    for (TextRow& row : rows) {
        cutAtEdges(row, edges);
        for (std::size_t at = 0; at < row.fields.size(); ++at) {
            const std::vector<const Word*>& words = row.fields[at].words;
            const auto before =
                std::ranges::adjacent_find(words, [&](const Word* left, const Word* right) {
                    return columnAt(left->box.x.to, edges) != columnAt(right->box.x.from, edges);
                });
            if (before != words.end()) {
                Field rest = row.fields[at].cutAt(before - words.begin() + 1);
                row.fields.insert(row.fields.begin() + static_cast<std::ptrdiff_t>(at) + 1,
                                  std::move(rest));
            }
        }
        assignColumns(row, edges);
    }
}

} // namespace cuneiform::layout
