#pragma once

#include "layout/geometry/geometry.hpp"
#include "layout/metrics/font_metrics.hpp"
#include "model/paragraph.hpp"

namespace cuneiform::layout {

/// The glyphs between two blanks of a line. It points into that line.
struct PrintedWord {
    std::vector<model::Glyph*> glyphs;
    const model::CharFormat* format = nullptr; ///< of the first
    model::PixelBox box;                       ///< never empty
    Span ink;                                  ///< in ems from the baseline, downwards
    double advance = 0;                        ///< in ems
    int letters = 0;                           ///< and digits

    bool hasOneBox() const;
    void setBox(const model::PixelBox& next);
};

/// Those that have a place.
std::vector<PrintedWord> printedWordsOf(model::Line& line, const FontMetrics& metrics);

} // namespace cuneiform::layout
