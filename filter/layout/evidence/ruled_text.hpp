#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/evidence/ink/ink.hpp"
#include "layout/geometry/upright.hpp"

namespace cuneiform::layout {

/// Drops the glyphs that the engine made of rules. A line of nothing but dashes is a rule, also
/// with no scan to show it.
void dropMisreadRules(Evidence& evidence, const FontMetrics& metrics);

/// Takes the rules that lie close under words, from the first of them to the last.
void findUnderlines(Evidence& evidence);

/// Tesseract reads a table's rules as bars and brackets, and may box them well beside the rule.
/// @param ink without the rules
void dropGhostsOfRules(Evidence& evidence, const Ink& ink, const Upright& upright,
                       const FontMetrics& metrics);

} // namespace cuneiform::layout
