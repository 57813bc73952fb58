#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/evidence/ink.hpp"
#include "layout/evidence/upright.hpp"

namespace cuneiform::layout {

/// Finds the rules that the file does not state, and erases every rule from `ink`.
std::vector<Rule> takeRules(Ink& ink, const Evidence& evidence, const Upright& upright);

} // namespace cuneiform::layout
