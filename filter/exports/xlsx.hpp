#pragma once

#include "exports/manuscript.hpp"

namespace cuneiform::exports {

/// A workbook with a sheet for each table. A doubtful cell is yellow, and stays text.
Result xlsxOf(const Manuscript& manuscript);

} // namespace cuneiform::exports
