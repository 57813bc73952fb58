#pragma once

#include "layout/typesetting/set_column.hpp"

namespace cuneiform::layout {

/// How text gets from one column of a band to the next.
enum class Passage : std::uint8_t { balanced, atPageBottom, byBreaks };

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

/// The band's columns and text, without its margins.
model::Section sectionOf(SetBand band);

} // namespace cuneiform::layout
