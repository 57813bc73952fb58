#include "layout/scan/bands.hpp"

#include "model/text.hpp"

#include <iterator>
#include <numeric>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr double narrowestGutter = 100;
constexpr double narrowestColumn = 560;

/// Ascenders and descenders of neighbouring lines may overlap by this much.
constexpr double interleaving = 70;

using Group = std::vector<Piece*>;
using Columns = std::vector<Group>;

Rect boxOf(const Group& group) {
    Rect box;
    for (const Piece* piece : group) {
        box.include(piece->box);
    }
    return box;
}

Group joined(Group group, const Group& more) {
    group.insert(group.end(), more.begin(), more.end());
    return group;
}

Group flattened(const Columns& columns) {
    return std::accumulate(columns.begin(), columns.end(), Group{}, joined);
}

std::size_t weightOf(const Group& group) {
    std::size_t weight = 0;
    for (const Piece* piece : group) {
        const bool table = piece->object && piece->object->as<Table>() != nullptr;
        weight += table ? 100 : piece->weight();
    }
    return weight;
}

/// Cuts a group wherever at least `gap` of one axis is clear.
std::vector<Group> cut(Group group, Span Rect::*axis, double gap) {
    std::ranges::stable_sort(group, {},
                             [&](const Piece* piece) { return (piece->box.*axis).from; });
    std::vector<Group> parts;
    double reach = 0;
    for (Piece* piece : group) {
        const Span span = piece->box.*axis;
        if (parts.empty() || span.from >= reach + std::max(gap, -span.length() / 2)) {
            parts.emplace_back();
            reach = span.to;
        }
        parts.back().push_back(piece);
        reach = std::max(reach, span.to);
    }
    return parts;
}

Columns columnsOf(Group group) {
    return cut(std::move(group), &Rect::x, narrowestGutter);
}

bool isOneLine(const Group& group) {
    return std::ranges::all_of(group, [&](const Piece* piece) {
        return piece->lines.size() == 1 &&
               std::abs(piece->lines[0].baseline - group[0]->lines[0].baseline) <
                   piece->lines[0].size / 2;
    });
}

/// Whether `strip`, just under `band`, carries its columns on.
bool carriesOn(const Group& band, const Group& strip) {
    constexpr double articleGap = 700;
    const std::size_t count = columnsOf(band).size();
    const std::size_t own = columnsOf(strip).size();
    if (count < 2 || columnsOf(joined(band, strip)).size() < std::max(count, own)) {
        return false;
    }
    return boxOf(strip).y.from - boxOf(band).y.to < articleGap;
}

/// Whether `strip`, just over `band`, is the start of one of its columns and not a title.
bool begins(const Group& strip, const Columns& band) {
    constexpr double slack = 100;
    const Rect box = boxOf(strip);
    const bool near = boxOf(flattened(band)).y.from - box.y.to < 300;
    return near && std::ranges::any_of(band, [&](const Group& column) {
               const Span x = boxOf(column).x;
               return box.x.from > x.from - slack && box.x.to < x.to + slack &&
                      box.x.length() > 0.8 * x.length();
           });
}

std::vector<Columns> findBands(const Group& group) {
    std::vector<Group> bands;
    for (const Group& strip : cut(group, &Rect::y, -interleaving)) {
        if (!bands.empty() && carriesOn(bands.back(), strip)) {
            bands.back() = joined(std::move(bands.back()), strip);
            continue;
        }
        Group band = strip;
        while (!bands.empty() && columnsOf(band).size() > 1 &&
               columnsOf(bands.back()).size() == 1 && begins(bands.back(), columnsOf(band))) {
            band = joined(std::move(bands.back()), band);
            bands.pop_back();
        }
        bands.push_back(std::move(band));
    }
    std::vector<Columns> result;
    std::ranges::transform(bands, std::back_inserter(result), columnsOf);
    return result;
}

/// Of pieces in one column that stand beside each other, the one that matters least.
Group lightestBeside(const Group& column) {
    Piece* lightest = nullptr;
    for (Piece* one : column) {
        const auto beside = [&](const Piece* other) {
            const double least = std::min(one->box.y.length(), other->box.y.length());
            return other != one &&
                   one->box.y.overlap(other->box.y) > std::max(2 * interleaving, least / 2);
        };
        if ((lightest == nullptr || weightOf({one}) < weightOf({lightest})) &&
            std::ranges::any_of(column, beside)) {
            lightest = one;
        }
    }
    return lightest == nullptr ? Group{} : Group{lightest};
}

/// Writer cannot nest columns, so either the inner columns float or what spans them does.
Group obstructionIn(const Group& column) {
    Group spanning;
    Group inner;
    for (Columns& band : findBands(column)) {
        if (band.size() == 1) {
            spanning = joined(std::move(spanning), band.front());
        } else {
            band.erase(std::ranges::max_element(band, {}, weightOf));
            inner = joined(std::move(inner), flattened(band));
        }
    }
    if (inner.empty()) {
        return lightestBeside(column);
    }
    return !spanning.empty() && weightOf(spanning) < weightOf(inner) ? spanning : inner;
}

Group obstructionIn(const Columns& band) {
    const bool hasText = weightOf(flattened(band)) > 0;
    for (const Group& column : band) {
        const bool minor =
            (hasText && weightOf(column) == 0) || boxOf(column).x.length() < narrowestColumn;
        if (band.size() > 1 && minor) {
            return column;
        }
        if (Group found = obstructionIn(column); !found.empty()) {
            return found;
        }
    }
    return {};
}

/// A line that the engine gave in parts, such as a running head and its page number, is one line.
void joinLine(const Group& parts, Group& all) {
    ScanLine line = std::move(parts.front()->lines.front());
    for (Piece* part : Group(parts.begin() + 1, parts.end())) {
        ScanLine& more = part->lines.front();
        appendSpaced(line.line.runs, more.line.runs);
        std::ranges::copy(more.marks, std::back_inserter(line.marks));
        line.ink.include(more.ink);
        line.pen.include(more.pen);
        std::erase(all, part);
    }
    parts.front()->lines.clear();
    parts.front()->add(std::move(line));
}

/// Joins lines of a band whose columns are nothing but rows of single lines, as in a form.
bool joinRows(const Columns& band, Group& all) {
    const std::vector<Group> rows = cut(flattened(band), &Rect::y, -interleaving);
    if (band.size() < 2 || !std::ranges::all_of(rows, isOneLine)) {
        return false;
    }
    bool any = false;
    for (Group row : rows) {
        std::ranges::sort(row, {}, [](const Piece* piece) { return piece->box.x.from; });
        any = any || row.size() > 1;
        joinLine(row, all);
    }
    return any;
}

Stack stackOf(Group group) {
    std::ranges::stable_sort(group, {}, [](const Piece* piece) { return piece->box.y.from; });
    Stack stack{boxOf(group).x, {}};
    for (Piece* piece : group) {
        stack.pieces.push_back(std::move(*piece));
    }
    return stack;
}

/// Text that stands close together shares a frame; each picture floats alone.
void addFloats(const Group& group, std::vector<Float>& floats) {
    constexpr double sameFrame = 400;
    Group texts;
    std::vector<Group> parts;
    for (Piece* piece : group) {
        (piece->isText() ? texts : parts.emplace_back()).push_back(piece);
    }
    for (const Group& column : columnsOf(texts)) {
        std::ranges::move(cut(column, &Rect::y, sameFrame), std::back_inserter(parts));
    }
    for (const Group& part : parts) {
        const Rect box = boxOf(part);
        floats.push_back({stackOf(part), box, {}});
    }
}

/// Takes one obstacle to a plain order out of the way. False when none is left.
bool simplify(Group& flowing, std::vector<Float>& floats) {
    for (const Columns& band : findBands(flowing)) {
        if (joinRows(band, flowing)) {
            return true;
        }
        if (const Group obstruction = obstructionIn(band); !obstruction.empty()) {
            std::erase_if(flowing,
                          [&](Piece* piece) { return std::ranges::count(obstruction, piece) > 0; });
            addFloats(obstruction, floats);
            return true;
        }
    }
    return false;
}

} // namespace

Arrangement arrange(Pieces pieces) {
    constexpr int mostRounds = 100; // past this, what overlaps is simply stacked
    Group flowing;
    for (Piece& piece : pieces) {
        flowing.push_back(&piece);
    }
    Arrangement arrangement;
    for (int round = 0; round < mostRounds && simplify(flowing, arrangement.floats); ++round) {
    }
    for (const Columns& columns : findBands(flowing)) {
        std::vector<Band>& bands = arrangement.bands;
        if (columns.size() == 1 && !bands.empty() && bands.back().size() == 1) {
            Stack more = stackOf(columns.front());
            Stack& stack = bands.back().front();
            stack.x.include(more.x);
            std::ranges::move(more.pieces, std::back_inserter(stack.pieces));
        } else {
            std::ranges::transform(columns, std::back_inserter(bands.emplace_back()), stackOf);
        }
    }
    return arrangement;
}

void sinkFloats(Arrangement& arrangement) {
    for (Float& floating : arrangement.floats) {
        Stack* home = &arrangement.bands.front().front();
        const auto reach = [&](const Stack& column) { return column.x.overlap(floating.box.x); };
        for (Band& band : arrangement.bands) {
            Stack& nearest = *std::ranges::max_element(band, {}, reach);
            home = nearest.pieces.front().box.y.from < floating.box.y.to ? &nearest : home;
        }
        const auto next = std::ranges::find_if(home->pieces, [&](const Piece& piece) {
            return piece.box.y.from > floating.box.y.from - 2 * interleaving;
        });
        home->x.include(floating.box.x);
        home->pieces.insert(next, floating.stack.pieces.begin(), floating.stack.pieces.end());
    }
    arrangement.floats.clear();
}

} // namespace cuneiform::layout
