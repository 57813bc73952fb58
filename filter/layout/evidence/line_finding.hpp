#pragma once

#include "layout/evidence/evidence.hpp"

namespace cuneiform::layout {

/// Cuts the engine's lines at gutters, rules and wide gaps, and joins what it cut without cause.
TextLines findLines(TextLines given, const std::vector<Rule>& rules, double em);

} // namespace cuneiform::layout
