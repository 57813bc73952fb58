#pragma once

#include "layout/regions/regions.hpp"

namespace cuneiform::layout {

/// Arranges the page anew unless its given regions already flow in their order. Each keeps its
/// place where bands and columns can have that order, and is moved where they cannot.
void keepGivenOrder(Regions& regions, double em);

} // namespace cuneiform::layout
