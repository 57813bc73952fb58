#pragma once

#include "layout/evidence/evidence.hpp"

namespace cuneiform::layout {

/// Drops the glyphs that the engine made of rules. A line of nothing but dashes is a rule, also
/// with no scan to show it.
void dropMisreadRules(Evidence& evidence, const FontMetrics& metrics);

/// Takes the rules that lie close under words, from the first of them to the last.
void findUnderlines(Evidence& evidence);

} // namespace cuneiform::layout
