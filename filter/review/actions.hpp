#pragma once

#include "review/service/session.hpp"

#include <com/sun/star/frame/XFrame.hpp>

namespace cuneiform::review {

/// What the commands do that need more than one call to the session.

/// Asks for a scan if none is found.
void toggleScan(const Reference<css::frame::XFrame>& frame, Session& session);
void toggleBlocks(const Reference<css::frame::XFrame>& frame, Session& session);
void showWarnings(const Reference<css::frame::XFrame>& frame, const Target& target);

/// In a window of its own, so that the two can be compared. The corrections go with it.
void reopen(const Reference<css::frame::XFrame>& frame, const Target& target,
            const OUString& layout);

/// Asks for scans or PDFs and how to read them, and opens them as one new document.
void openScans(const Reference<css::frame::XFrame>& frame,
               const Reference<css::uno::XComponentContext>& context);

/// Asks for pages, and opens them as one new document.
void bindBook(const Reference<css::frame::XFrame>& frame,
              const Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
