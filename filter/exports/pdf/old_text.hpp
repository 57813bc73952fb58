#pragma once

#include "programs/scratch.hpp"

#include <set>
#include <string>

namespace cuneiform::exports {

/// A page's drawing without the text that cannot be seen: that is invisible, or lies under an
/// image.
std::string withoutHiddenText(std::string_view content);

/// Copies a PDF, without its password and without the hidden text of some pages. No image is
/// encoded again.
/// @param pages from 1
void copyWithoutOldText(const std::string& url, const std::set<int>& pages,
                        const std::string& output, const programs::Scratch& scratch);

} // namespace cuneiform::exports
