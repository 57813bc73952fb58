#pragma once

#include "layout/structure/hyphens.hpp"
#include "model/furniture.hpp"

namespace cuneiform::layout {

/// Gives each running title the reading that the titles on the pages around bear out. Those that
/// differ in a true word, such as "Fifth" and "Sixth", keep that word.
/// @param titles one for each page; null where it has none
void settleTitles(const std::vector<model::RunningPart*>& titles, const Lexicon& lexicon);

} // namespace cuneiform::layout
