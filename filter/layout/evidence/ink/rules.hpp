#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/evidence/ink/ink.hpp"
#include "layout/geometry/upright.hpp"

namespace cuneiform::layout {

/// Finds the rules, and erases them from `ink`.
std::vector<Rule> takeRules(Ink& ink, const Evidence& evidence, const Upright& upright);

/// On a scan only a plain hue counts, since black comes out in any grey.
void colourRules(std::vector<Rule>& rules, const images::Bitmap& scan, const Grounds& grounds,
                 const Upright& upright);

/// Leaves out the rules of pictures, of the scan's edge, and of borders that the file states.
std::vector<Rule> withoutStated(std::vector<Rule> rules, const Evidence& evidence);

/// Whether rules divide the box into three rows and two columns at least.
bool formGridIn(const std::vector<Rule>& rules, const Rect& box);

/// The sets of rules that touch each other.
std::vector<std::vector<Rule>> touchingSetsOf(const std::vector<Rule>& rules, double em);
Rect outlineOf(const std::vector<Rule>& rules);
/// The outline of each set of touching rules that form a grid.
std::vector<Rect> gridsOf(const std::vector<Rule>& rules, double em);

} // namespace cuneiform::layout
