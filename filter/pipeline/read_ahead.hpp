#pragma once

#include "pipeline/options.hpp"
#include "scan/opening.hpp"

namespace cuneiform::pipeline {

/// Poppler takes longer over a PDF with text than layout and Writer do. So in a batch it works on
/// the next files while the office is busy with one.
struct ReadAhead {
    model::Document document;
    std::vector<scan::Found> firstScans; ///< of as many pages as have been drawn
};

/// Starts on those of the files that are not in hand yet, and drops any others that are.
/// @param urls of PDFs
void readAhead(const std::vector<std::string>& urls, const Options& options);

/// Nothing unless the file is in hand.
/// @throws what `read` does
std::optional<ReadAhead> takeReadAhead(const std::string& url);

} // namespace cuneiform::pipeline
