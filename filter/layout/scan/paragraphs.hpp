#pragma once

#include "layout/scan/piece.hpp"

namespace cuneiform::layout {

/// Whether a paragraph may end where the engine says that the text runs on.
enum class SoftEnds : std::uint8_t { judge, keep };

/// Regroups a column's lines into one piece for each paragraph that a reader would see, and
/// leaves a line end hard only where the line stopped short on purpose.
void findParagraphs(Stack& column, SoftEnds softEnds);

/// Whether the first piece of a column goes on with the paragraph that ended the column before.
bool runsOn(const Piece& before, const Piece& after);

/// Centre or right, for lines whose starts are ragged.
std::optional<model::Alignment> raggedAlignmentOf(const std::vector<ScanLine>& lines);

/// The marks before which a line has a gap that only a tab would leave.
std::vector<std::size_t> tabGapsOf(const ScanLine& line);

} // namespace cuneiform::layout
