#pragma once

#include "layout/evidence/text.hpp"

namespace cuneiform::layout {

/// A printed glyph, with the weight and slant that it is taken to have.
struct Mark {
    char16_t character = 0;
    bool bold = false;
    bool italic = false;
    bool followsClosely = false; ///< the one before it, with no blank or spacing between
    Rect ink;
    bool smallCaps = false;
};

void appendMarks(const Word& word, std::vector<Mark>& marks);
std::vector<Mark> marksOf(const TextLine& line);

/// How well a typeface fills some boxes.
struct GlyphFit {
    double size = 0;       ///< that gives the words their widths
    double heightSize = 0; ///< that gives the glyphs their heights
    double error = 1;      ///< of a glyph's width and step, in ems
};

GlyphFit fitOf(std::span<const Mark> marks, model::Typeface typeface, const FontMetrics& metrics);

/// From the first glyph's origin to the end of the last.
Span penOf(std::span<const Word> words, model::Typeface typeface, double size,
           const FontMetrics& metrics);

} // namespace cuneiform::layout
