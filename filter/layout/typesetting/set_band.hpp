#pragma once

#include "layout/typesetting/set_column.hpp"

namespace cuneiform::layout {

/// How text gets from one column of a band to the next.
enum class Passage : std::uint8_t {
    balanced,
    atPageBottom,
    byBreaks,
    pastStops, ///< by breaks between sentences; within one, empty frames end the column
};

struct SetBand {
    std::vector<SetColumn> columns;
    double top = 0;
    double gapAbove = 0; ///< that is not yet in any paragraph's space
    bool ruled = false;
    Passage passage = Passage::byBreaks;

    Span x() const { return {columns.front().x.from, columns.back().x.to}; }
    double bottom() const;
};

/// Breaks stop text from flowing on as it is edited, so they are the last resort. It may mark
/// paragraphs to be kept together, which keeps them in their column.
Passage choosePassage(SetBand& band, bool lastBand);

/// Whether a break between two of its columns would stand inside a sentence.
bool carriesSentenceOver(const SetBand& band);

/// Where a column starts late or ends early. It takes the space from before the first paragraph of
/// a column that starts late.
/// @param foot as far down as a stop may reach
std::vector<Rect> takeStops(SetBand& band, double foot);

/// The band's columns and text, without its margins.
model::Section sectionOf(SetBand band, bool lastBand);

} // namespace cuneiform::layout
