#pragma once

#include "layout/font_metrics.hpp"
#include "layout/scan/piece.hpp"

namespace cuneiform::layout {

/// Makes paragraphs break into the scan's lines, by the least change that a typesetter would
/// make: half a point for all the text of one size, then a right indent, then letter spacing.
void copyfit(const std::vector<Piece*>& paragraphs, const model::Page& page,
             const FontMetrics& metrics);

/// The piece's lines as a paragraph of the model.
model::Paragraph paragraphOf(const Piece& piece);

/// How many lines Writer will set the piece in.
std::size_t lineCountOf(const Piece& piece, const model::Page& page, const FontMetrics& metrics);

} // namespace cuneiform::layout
