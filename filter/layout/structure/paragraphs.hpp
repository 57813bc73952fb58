#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// Finds tabs and paragraphs in a region's lines, from their places and their words alone.
/// @param codeIsKnown the page is no typescript, and its fonts are stated, so what is in fixed
/// pitch is program text
std::vector<TextParagraph> findParagraphs(MeasuredLines lines, bool codeIsKnown);

/// Whether the second is the rest of the first, in another column or past a picture.
bool runsOn(const TextParagraph& before, const TextParagraph& after);

/// Centred or flush right, if the lines' starts are ragged in that way.
std::optional<model::Alignment> raggedAlignmentOf(std::span<const MeasuredLine> lines);

} // namespace cuneiform::layout
