#pragma once

#include "cli/edconvert/results.hpp"

namespace cuneiform::cli {

/// Converts the inputs, or binds them, on as many offices as the arguments allow.
/// @return the signal that stopped the run, or 0
int runBatch(const Arguments& arguments, const std::vector<Input>& inputs, Results& results);

} // namespace cuneiform::cli
