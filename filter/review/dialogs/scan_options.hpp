#pragma once

#include "review/service/store.hpp"

#include <com/sun/star/frame/XFrame.hpp>

namespace cuneiform::review {

/// Asks how scans are to be read, starting from the last answers. Gives filter options, or nothing
/// if it is cancelled.
std::optional<std::string> askForScanOptions(const Reference<css::frame::XFrame>& frame,
                                             const Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
