#pragma once

#include "component/descriptor.hpp"

#include <optional>

namespace cuneiform::component {

/// The one that a script gave, or else the user's, through the office's own dialog. Nothing if no
/// one can be asked, or the user cancels.
/// @param again the last one was wrong
std::optional<std::string> passwordFor(const Descriptor& descriptor, const std::string& url,
                                       bool again);

} // namespace cuneiform::component
