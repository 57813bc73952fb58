#pragma once

#include "layout/evidence/evidence.hpp"

namespace cuneiform::layout {

/// Where the engine breaks a line in two, it may read the ink at the break in both parts. The
/// lesser reading goes to the specks.
void dropSecondReadings(Evidence& evidence);

/// Where the lines of two columns are not level, the engine follows one through the other. It makes
/// rubbish of the tops or feet of words that it also reads in their own line; that goes to the
/// specks.
void dropGrazedWords(Evidence& evidence);

} // namespace cuneiform::layout
