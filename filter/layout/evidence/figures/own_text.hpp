#pragma once

#include "layout/evidence/evidence.hpp"

#include <vector>

namespace cuneiform::layout {

/// Several words in a row that read as part of a sentence.
bool readsAsProse(const TextLine& line);

/// For each line, whether it is the page's own text, which no picture may take for a label: prose,
/// captions, titles, the cells of ruled tables, and whatever the user has given a region.
std::vector<bool> findOwnText(const Evidence& evidence);

} // namespace cuneiform::layout
