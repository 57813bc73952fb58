#pragma once

#include "review/store.hpp"

namespace cuneiform::review {

/// Shows a bar above the document once it has a window, with a button to Import Warnings.
void announceWarning(const Target& target, const std::string& warning, bool damage);

} // namespace cuneiform::review
