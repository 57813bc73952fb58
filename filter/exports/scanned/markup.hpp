#pragma once

#include "exports/scanned/scan_pages.hpp"

namespace cuneiform::exports {

/// hOCR 1.2, as XHTML.
std::string hocrOf(const std::vector<ScanPage>& pages, const Manuscript& manuscript);

/// ALTO 4.4, in pixels.
std::string altoOf(const std::vector<ScanPage>& pages, const Manuscript& manuscript);

} // namespace cuneiform::exports
