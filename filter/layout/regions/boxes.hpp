#pragma once

#include "layout/regions/regions.hpp"

#include <vector>

namespace cuneiform::layout {

model::Border borderOf(const Rule& rule);

/// Takes out each text that four rules enclose or a tint lies behind, with those rules.
/// A border round most of the page,
/// or round columns, a table or a picture, is no box.
/// @param wholes where the tables and pictures are
std::vector<Region> takeBoxes(std::vector<const TextLine*>& lines, std::vector<Rule>& rules,
                              const std::vector<Rect>& wholes, const Evidence& evidence);

/// Takes out the text of each tall tint that is no column of a table. It comes before tables are
/// sought, since its lines may stand level with those beside it.
std::vector<Region> takeSideBars(std::vector<const TextLine*>& lines, const Evidence& evidence);

} // namespace cuneiform::layout
