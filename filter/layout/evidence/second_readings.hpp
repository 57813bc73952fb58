#pragma once

#include "layout/evidence/evidence.hpp"

namespace cuneiform::layout {

/// Where the engine breaks a line in two, it may read the ink at the break in both parts. The
/// lesser reading goes to the specks.
void dropSecondReadings(Evidence& evidence);

} // namespace cuneiform::layout
