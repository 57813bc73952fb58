#pragma once

#include "review/service/proofreading.hpp"

namespace cuneiform::review {

/// The marked words in reading order, through sections, frames and tables, each with what was
/// stored about it.
std::vector<Doubt> listDoubts(const Target& target);

} // namespace cuneiform::review
