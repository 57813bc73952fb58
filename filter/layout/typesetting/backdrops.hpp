#pragma once

#include "layout/structure/structure.hpp"

#include <vector>

namespace cuneiform::layout {

/// Frames that lie behind the text, from the scan's corner, for the tints, rules and ornaments that
/// no table, box or paragraph shows. Their pictures join those of the evidence.
/// @param notes where the footnotes were, above which Writer draws its own rule
std::vector<model::Frame> backdropsOf(Structure& structure, Span notes, Evidence& evidence);

} // namespace cuneiform::layout
