#pragma once

#include "exports/scanned/scan_pages.hpp"
#include "images/image.hpp"

#include <functional>
#include <memory>

namespace cuneiform::exports {

struct PageScan {
    std::shared_ptr<const images::Image> image; ///< as the boxes have it; null if there is none
    std::string url;                            ///< of its file
    std::string fault;
};

/// The scans with the corrected text invisible over them, and the headings as bookmarks.
/// @throws programs::Failure, or std::runtime_error if a page has no scan
Result searchablePdfOf(const std::vector<ScanPage>& pages, const Manuscript& manuscript,
                       const std::function<PageScan(std::size_t)>& scanOf);

} // namespace cuneiform::exports
