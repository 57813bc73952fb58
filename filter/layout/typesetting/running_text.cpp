#include "layout/typesetting/running_text.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/structure/paragraphs.hpp"
#include "layout/typesetting/set_text.hpp"
#include "layout/typesetting/table_setting.hpp"

#include <algorithm>

namespace cuneiform::layout {

using namespace model;

namespace {

/// How many things may stand between a paragraph and its rest.
constexpr std::size_t mostBetween = 8;

struct Entry {
    Block block;
    const TextParagraph* last = nullptr; ///< of its parts
    std::vector<Rect> places;
    Blocks after;
};

Block blockOf(const Element& element) {
    if (element.table() != nullptr) {
        return {plainTableOf(*element.table())};
    }
    return element.text() != nullptr ? Block{paragraphOf(*element.text())}
                                     : element.figure()->block;
}

/// Notes, captions and page numbers, as against the story itself.
bool isAside(const Entry& entry, const TextParagraph& story) {
    constexpr double smaller = 0.95;
    return entry.last == nullptr || entry.last->form.role == Role::caption ||
           entry.last->type.size.real() < smaller * story.type.size.real() ||
           (entry.last->lines.size() == 1 && isNumeric(entry.last->lines.front()));
}

Entry* startOf(const TextParagraph& text, bool opensColumn, std::vector<Entry>& entries) {
    for (std::size_t back = 0; back < std::min(entries.size(), mostBetween); ++back) {
        Entry& entry = entries[entries.size() - 1 - back];
        if (isAside(entry, text)) {
            continue;
        }
        const bool midSentence = sentenceRunsOn(entry.last->lines.back(), text.lines.front());
        return runsOn(*entry.last, text) && (midSentence || (opensColumn && back == 0)) ? &entry
                                                                                        : nullptr;
    }
    return nullptr;
}

double distanceBetween(const Rect& floating, const Entry& entry) {
    double least = std::numeric_limits<double>::infinity();
    for (const Rect& place : entry.places) {
        const double across = std::max(-place.x.overlap(floating.x), 0.0);
        least = std::min(least, across + std::max({place.y.from - floating.y.from,
                                                   floating.y.from - place.y.to, 0.0}));
    }
    return least;
}

} // namespace

Blocks runningTextOf(const Structure& structure) {
    std::vector<Entry> entries;
    for (const BandContent& band : structure.bands) {
        for (const ColumnContent& column : band.columns) {
            for (const Element& element : column.elements) {
                const TextParagraph* text = element.text();
                if (Entry* start =
                        text != nullptr
                            ? startOf(*text, &element == &column.elements.front(), entries)
                            : nullptr) {
                    joinParagraphs(*start->block.as<Paragraph>(), paragraphOf(*text));
                    start->last = text;
                    start->places.push_back(element.box());
                } else {
                    entries.push_back({blockOf(element), text, {element.box()}});
                }
            }
        }
    }
    for (const ColumnContent& floating : structure.floats) {
        const Rect box = floating.box();
        Entry& nearest = *std::ranges::min_element(
            entries, {}, [&](const Entry& entry) { return distanceBetween(box, entry); });
        std::ranges::transform(floating.elements, std::back_inserter(nearest.after), blockOf);
    }
    Blocks blocks;
    for (Entry& entry : entries) {
        blocks.push_back(std::move(entry.block));
        std::ranges::move(entry.after, std::back_inserter(blocks));
    }
    return blocks;
}

} // namespace cuneiform::layout
