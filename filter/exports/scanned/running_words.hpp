#pragma once

#include "record/record.hpp"

#include <set>

namespace cuneiform::exports {

/// A page's `besideText`, with its head and foot as the document now has them. Pages share those,
/// so each takes the line that is most like what was read on it, and stays as it was read if none
/// is.
std::vector<record::PlacedWord> withRunningLinesCorrected(const record::PageRecord& page,
                                                          const std::set<std::u16string>& lines);

} // namespace cuneiform::exports
