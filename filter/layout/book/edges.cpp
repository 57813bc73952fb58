#include "layout/book/edges.hpp"

#include "layout/evidence/specks.hpp"
#include "layout/evidence/wording.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

using Lines = std::vector<const TextLine*>;

constexpr double sameRow = 0.6; // ems
constexpr std::size_t mostWords = 16;

/// @param lines from the edge inwards
std::optional<EdgeRow> firstRowOf(const Lines& lines, const Evidence& evidence) {
    const double em = evidence.bodySize;
    const auto step = [&](const TextLine* line) {
        return std::abs(line->baseline - lines.front()->baseline);
    };
    const auto next = std::ranges::find_if(
        lines, [&](const TextLine* line) { return step(line) > sameRow * em; });
    TextLines parts;
    std::transform(lines.begin(), next, std::back_inserter(parts),
                   [](const TextLine* line) { return *line; });
    const TextLine line = joinLines(std::move(parts));
    const auto isSpecial = [](const Word& word) {
        return word.leader || std::ranges::any_of(word.letters, [](const Letter& letter) {
                   return letter.picture.has_value();
               });
    };
    if (line.words.size() > mostWords || std::ranges::any_of(line.words, isSpecial)) {
        return std::nullopt;
    }
    EdgeRow row{.baseline = line.baseline,
                .size = line.size,
                .gap = (next == lines.end() ? evidence.sheet.y.length() : step(*next)) /
                       evidence.pitch};
    const CharFormat& stated = *line.words.front().letters.front().format;
    row.format = {.bold = shareOf(line, &Letter::bold) > 0.5,
                  .italic = shareOf(line, &Letter::italic) > 0.5,
                  .language = stated.language};
    if (evidence.typeSource != TypeSource::engine) {
        row.format.font = standardFont(typefaceOf(stated.font));
        row.format.colour = stated.colour;
        row.size = evidence.typeSource == TypeSource::fonts ? stated.size.real() : row.size;
    }
    for (const Word& word : line.words) {
        row.words.push_back({word.text(), word.box.x});
        row.format.smallCaps = row.format.smallCaps || word.letters.front().format->smallCaps;
    }
    return row;
}

/// A zone for the edge decides which row that is, and a given zone of another kind that there is
/// none.
std::optional<EdgeRow> rowAt(Edge edge, const Lines& lines, const Evidence& evidence) {
    Lines zoned;
    std::ranges::copy_if(lines, std::back_inserter(zoned), [&](const TextLine* line) {
        const Zone* zone = line->zone != nullptr ? line->zone : zoneOf(line->box, evidence.zones);
        return zone != nullptr && zone->kind == zoneKindOf(edge);
    });
    if (zoned.empty()) {
        return lines.front()->zone == nullptr ? firstRowOf(lines, evidence) : std::nullopt;
    }
    const bool given = zoned.front()->zone != nullptr;
    std::optional<EdgeRow> row = firstRowOf(given ? zoned : lines, evidence);
    if (row) {
        row->zoned =
            std::abs(row->baseline - zoned.front()->baseline) <= sameRow * evidence.bodySize;
    }
    return row;
}

} // namespace

std::u16string EdgeRow::text() const {
    std::u16string all;
    for (const EdgeWord& word : words) {
        all += (all.empty() ? u"" : u" ") + word.text;
    }
    return all;
}

PageEdges edgesOf(const Evidence& evidence) {
    PageEdges edges{.sheet = evidence.sheet, .em = evidence.bodySize, .pitch = evidence.pitch};
    Lines lines;
    for (const TextLine& line : evidence.lines) {
        if (line.weight > 0) {
            lines.push_back(&line);
        }
        edges.text.include(isCredible(line, edges.em) ? line.box.x : Span{});
    }
    edges.lines = lines.size();
    edges.typeset = evidence.typeSource == TypeSource::fonts;
    if (!lines.empty()) {
        std::ranges::stable_sort(lines, {}, &TextLine::baseline);
        edges.rows[head] = rowAt(head, lines, evidence);
        edges.top = lines.front()->baseline;
        const bool oneRow = lines.back()->baseline - edges.top <= sameRow * edges.em;
        std::ranges::reverse(lines);
        edges.rows[foot] = rowAt(foot, lines, evidence);
        if (oneRow) {
            edges.rows[edges.top < edges.sheet.y.middle() ? foot : head].reset();
        }
    }
    return edges;
}

} // namespace cuneiform::layout
