#pragma once

#include "review/service/session.hpp"

#include <com/sun/star/frame/XFrame.hpp>

namespace cuneiform::review {

/// Each of these keeps the frame and its document open until it is answered.

void inform(const Reference<css::frame::XFrame>& frame,
            const Reference<css::uno::XComponentContext>& context, const OUString& message);

bool confirm(const Reference<css::frame::XFrame>& frame,
             const Reference<css::uno::XComponentContext>& context, const OUString& question);

/// The URLs that the user picks in a file dialog; none if it is cancelled.
std::vector<OUString> pickFiles(const Reference<css::frame::XFrame>& frame,
                                const Reference<css::uno::XComponentContext>& context,
                                const OUString& title, const OUString& kind,
                                const OUString& patterns, bool several);

/// Lets the user pick a page's scan. False if no good one was picked.
bool askForScan(const Reference<css::frame::XFrame>& frame, Session& session, int page);

} // namespace cuneiform::review
