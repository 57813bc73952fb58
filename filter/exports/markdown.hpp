#pragma once

#include "exports/manuscript.hpp"

namespace cuneiform::exports {

/// CommonMark, with GitHub's tables and footnotes. Pictures stand at the end, as data.
Result markdownOf(const Manuscript& manuscript);

} // namespace cuneiform::exports
