#pragma once

#include "pipeline/options.hpp"
#include "pipeline/services.hpp"

namespace cuneiform::pipeline {

/// Has an engine read the scans of pages that have text already, if the options ask for a second
/// reading or for the print that a file lacks. A page that it fails on stays as it is, with a
/// warning.
void rereadPages(model::Document& document, const std::string& url, const Options& options,
                 const Services& services);

/// @param image fitted to the page
/// @throws programs::Failure
std::vector<model::WordReading> wordsReadOn(const images::Image& image, const model::Scan& scan,
                                            const engines::Request& request);

/// Adds the lines that an engine read where the page has no words. A picture that was only such
/// lines gives way to them.
/// @return how many words it added
std::size_t fillGaps(model::Page& page, const model::Page& read);

} // namespace cuneiform::pipeline
