#pragma once

#include "exports/manuscript.hpp"

namespace cuneiform::exports {

/// EPUB 3, with a file for each chapter.
/// @param modified as in "2020-03-14T09:30:00Z"
Result epubOf(const Manuscript& manuscript, const std::string& modified);

} // namespace cuneiform::exports
