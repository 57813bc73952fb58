#include "layout/typesetting/set_band.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/structure/paragraphs.hpp"

#include <algorithm>
#include <cmath>

namespace cuneiform::layout {

using namespace model;

namespace {

/// What Writer may round a column's height by.
constexpr double slack = 20;

bool runsOn(const SetColumn& before, const SetColumn& after) {
    const TextParagraph* last = before.blocks.back().source;
    const TextParagraph* first = after.blocks.front().source;
    return last != nullptr && first != nullptr && runsOn(*last, *first);
}

bool partSentence(const SetColumn& before, const SetColumn& after) {
    const TextParagraph* first = after.blocks.front().source;
    return first != nullptr &&
           (startsInLowerCase(first->lines.front()) ||
            (runsOn(before, after) && !endsSentence(before.blocks.back().source->lines.back())));
}

/// Keeps the start of a column from rising into `gap` at the foot of the column before, as a
/// typesetter would: by not letting its first paragraphs split. False if the gap is too deep.
bool holdBack(SetColumn& column, double gap) {
    constexpr double deepestGapInLines = 4;
    if (gap > deepestGapInLines * column.blocks.front().step) {
        return false;
    }
    for (SetBlock& set : column.blocks) {
        auto* paragraph = set.block.as<Paragraph>();
        if (paragraph == nullptr) {
            return false;
        }
        paragraph->format.keepTogether = true;
        gap -= set.y.length();
        if (gap < 0) {
            return true;
        }
        paragraph->format.keepWithNext = true;
    }
    return false;
}

std::vector<Column> columnsOf(const std::vector<SetColumn>& band) {
    std::vector<Column> columns;
    for (std::size_t i = 0; i < band.size(); ++i) {
        const double gap = i + 1 < band.size() ? band[i + 1].x.from - band[i].x.to : 0;
        Column column{Twips::nearest(band[i].x.length()), Twips::nearest(std::max(gap, 0.0))};
        if (i > 0 && std::abs(band[i].x.length() - band[0].x.length()) < 1) {
            column.width = columns.front().width;
        }
        columns.push_back(column);
    }
    return columns;
}

} // namespace

double SetBand::bottom() const {
    return std::ranges::max_element(columns, {}, &SetColumn::bottom)->bottom;
}

Passage choosePassage(SetBand& band, bool lastBand) {
    constexpr double mostStagger = 140;
    std::vector<SetColumn>& columns = band.columns;
    const double bottom = band.bottom();
    double pushedOn = 0; // into the last column, were the band one line shorter
    double leastStep = bottom;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const SetBlock& first = columns[i].blocks.front();

        if (first.y.from - band.top > std::min(first.step / 2, mostStagger)) {
            return Passage::byBreaks;
        }
        if (i == 0) {
            continue;
        }
        // Writer would carry a table's last rows over to the next column, or its first rows back.
        if (columns[i - 1].blocks.back().block.as<Table>() != nullptr ||
            first.block.as<Table>() != nullptr) {
            return Passage::byBreaks;
        }
        const double gap = bottom + slack - columns[i - 1].bottom;
        // A paragraph that runs on cannot be held back, but one line too early is hardly seen.
        if (gap > first.step && !(runsOn(columns[i - 1], columns[i]) ? gap < 2 * first.step
                                                                     : holdBack(columns[i], gap))) {
            return Passage::byBreaks;
        }
        pushedOn += columns[i - 1].bottom > bottom - slack ? columns[i - 1].blocks.back().step : 0;
        leastStep = std::min(leastStep, first.step);
    }
    // With a few lines of large type, as on a slide, Writer may leave all of them in the first
    // column.
    constexpr double largeStep = 16 * twipsPerPoint;
    constexpr double fewLines = 10;
    if (columns.size() > 1 && leastStep > largeStep && bottom - band.top < fewLines * leastStep) {
        return Passage::byBreaks;
    }
    if (columns.back().bottom + pushedOn > bottom - slack) {
        return Passage::balanced;
    }
    return lastBand && columns.back().bottom + leastStep < bottom + slack ? Passage::atPageBottom
                                                                          : Passage::byBreaks;
}

bool carriesSentenceOver(const SetBand& band) {
    return std::ranges::adjacent_find(band.columns, partSentence) != band.columns.end();
}

std::vector<Rect> takeStops(SetBand& band, double foot) {
    constexpr double lowestStop = 60;
    std::vector<Rect> stops;
    for (std::size_t at = 0; at < band.columns.size(); ++at) {
        SetColumn& column = band.columns[at];
        SetBlock& first = column.blocks.front();
        auto* paragraph = first.block.as<Paragraph>();
        if (paragraph == nullptr || (at > 0 && !partSentence(band.columns[at - 1], column))) {
            continue;
        }
        // Writer would add the space before the first paragraph to every column that text flows
        // into.
        paragraph->format.spaceBefore = {};
        stops.push_back({column.x, {band.top + slack, first.y.from}});
        if (at > 0) {
            const SetColumn& before = band.columns[at - 1];
            // Writer may need more room than was foreseen, so it gets all that lets no text rise.
            paragraph->format.keepTogether = !runsOn(before, column);
            const double spare =
                (paragraph->format.keepTogether ? first.y.length() : first.step) - first.step / 2;
            stops.push_back({before.x, {before.bottom + spare, foot}});
        }
    }
    // Or Writer would even the columns out by lengthening the last.
    if (const SetColumn& last = band.columns.back(); foot < band.bottom()) {
        stops.push_back({last.x, {last.bottom + 2 * last.blocks.back().step, foot}});
    }
    std::erase_if(stops, [](const Rect& stop) { return stop.y.to - stop.y.from < lowestStop; });
    return stops;
}

Section sectionOf(SetBand band, bool lastBand) {
    Section section{.columns = columnsOf(band.columns),
                    .lineBetweenColumns = band.ruled && band.columns.size() > 1,
                    .balanced = band.passage != Passage::atPageBottom &&
                                !(lastBand && band.passage == Passage::pastStops)};
    for (std::size_t i = 0; i < band.columns.size(); ++i) {
        const bool breaks = i == 0 || band.passage == Passage::byBreaks ||
                            (band.passage == Passage::pastStops &&
                             !partSentence(band.columns[i - 1], band.columns[i]));
        Blocks& flow = breaks ? section.flows.emplace_back() : section.flows.back();
        bool joins = !breaks && runsOn(band.columns[i - 1], band.columns[i]);
        for (SetBlock& set : band.columns[i].blocks) {
            if (std::exchange(joins, false)) {
                joinParagraphs(*flow.back().as<Paragraph>(), std::move(*set.block.as<Paragraph>()));
                continue;
            }
            for (Frame& frame : set.frames) {
                flow.push_back({std::move(frame)});
            }
            flow.push_back(std::move(set.block));
        }
    }
    for (Blocks& flow : section.flows) {
        for (Block& block : flow) {
            if (auto* paragraph = block.as<Paragraph>();
                paragraph != nullptr && !paragraph->lines.empty()) {
                showFinalHyphen(paragraph->lines.back());
            }
        }
    }
    return section;
}

} // namespace cuneiform::layout
