#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// What had to be done to keep a paragraph on the scan's lines, from the mildest.
enum class Fallback : std::uint8_t { none, fittedLines, keptLineEnds, frame };

/// A paragraph as it will be written, but for the space in and round it.
struct SetText {
    model::Paragraph paragraph;
    const TextParagraph* source = nullptr;
    std::span<const MeasuredLine> lines; ///< of the source, that it holds
    std::size_t lineCount = 0;           ///< that Writer will give it
    double strayShare = 0;               ///< of its words, that will not be on their own line
    Fallback fallback = Fallback::none;
};

/// The letter's own format, in its paragraph's type.
model::CharFormat formatOf(const Letter& letter, const model::CharFormat& type);

void append(model::Line& line, const model::CharFormat& format, const model::Glyph& glyph,
            std::optional<int> picture = {});

model::Paragraph paragraphOf(const TextParagraph& text);

/// No word stays whole across a fixed break, so the printer's hyphen is shown.
void showFinalHyphen(model::Line& line);

/// Makes one paragraph of a paragraph and its rest.
void joinParagraphs(model::Paragraph& first, model::Paragraph rest);

} // namespace cuneiform::layout
