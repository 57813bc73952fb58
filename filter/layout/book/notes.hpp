#pragma once

#include "layout/structure/structure.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// Makes footnotes of the small print at the foot of one page after another.
class NoteFinder {
public:
    explicit NoteFinder(int before) : last_(before) {}

    /// Moves each note to its mark, and the rest of an earlier one to the page's `restOfNote`. A
    /// note with no mark stays in the text.
    /// @param fitted the notes are to take the lines that they have on the scan
    /// @return what the notes that were moved took of the page's height
    Span take(Structure& structure, model::Page& page, bool fitted, const FontMetrics& metrics);

    /// The next page does not follow the last one.
    void interrupt() { unfinished_ = false; }

private:
    int last_;
    bool unfinished_ = false;
};

} // namespace cuneiform::layout
