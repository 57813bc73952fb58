#pragma once

#include "layout/scan/piece.hpp"

/// What a line's characters say about its place in the text.
namespace cuneiform::layout {

bool startsInLowerCase(const ScanLine& line);
bool endsSentence(const ScanLine& line);
bool endsInHyphen(const ScanLine& line);

/// The line's first word read as a list label, if it could be one.
std::optional<model::ListItem> labelOf(const ScanLine& line);

} // namespace cuneiform::layout
