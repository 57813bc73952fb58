#include "layout/typesetting/set_band.hpp"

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
        // Writer would carry a table's last rows over to the next column.
        if (columns[i - 1].blocks.back().block.as<Table>() != nullptr) {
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
    if (columns.back().bottom + pushedOn > bottom - slack) {
        return Passage::balanced;
    }
    return lastBand && columns.back().bottom + leastStep < bottom + slack ? Passage::atPageBottom
                                                                          : Passage::byBreaks;
}

Section sectionOf(SetBand band) {
    Section section{.columns = columnsOf(band.columns),
                    .lineBetweenColumns = band.ruled && band.columns.size() > 1,
                    .balanced = band.passage != Passage::atPageBottom};
    for (std::size_t i = 0; i < band.columns.size(); ++i) {
        const bool breaks = i == 0 || band.passage == Passage::byBreaks;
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
