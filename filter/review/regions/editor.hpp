#pragma once

#include "review/service/session.hpp"

#include <com/sun/star/frame/XFrame.hpp>

namespace cuneiform::review {

/// Shows the regions of the page at the cursor in a window of their own, where they can be
/// corrected.
/// @param uncertain the page that is least sure and has not been looked at, in place of that one
void editRegions(const Reference<css::frame::XFrame>& frame, const rtl::Reference<Session>& session,
                 bool uncertain);

/// Runs a command of that window's toolbars, which begins with "region-".
void runRegionCommand(const Target& board, const std::string& command);

} // namespace cuneiform::review
