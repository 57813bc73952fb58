#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// Gives each line its measure. Lines that run round something get a shorter one, whether or not
/// that thing is known.
/// @return the insets
std::vector<Rect> setMeasures(MeasuredLines& lines, Span column, const std::vector<Rect>& floats);

/// How many lines, from the first, stand beside its drop cap.
std::size_t linesBesideInitial(std::span<const MeasuredLine> lines);

} // namespace cuneiform::layout
