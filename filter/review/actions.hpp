#pragma once

#include "review/service/session.hpp"

#include <com/sun/star/frame/XFrame.hpp>

namespace cuneiform::review {

/// What the commands do that need more than one call to the session.

/// Asks for a scan if none is found.
void toggleScan(const Reference<css::frame::XFrame>& frame, Session& session);
void toggleBlocks(const Reference<css::frame::XFrame>& frame, Session& session);
void showWarnings(const Reference<css::frame::XFrame>& frame, const Target& target);

/// Asks for a scan if none is found.
void toggleScanBeside(const Reference<css::frame::XFrame>& frame, Session& session);

/// Asks for an engine, has it read the scans again, and says what that changed.
void readWithSecondEngine(const Reference<css::frame::XFrame>& frame, Session& session);

/// Asks for scans or PDFs and how to read them, and opens them as one new document.
void openScans(const Reference<css::frame::XFrame>& frame,
               const Reference<css::uno::XComponentContext>& context);

/// Asks for pages, and opens them as one new document.
void bindBook(const Reference<css::frame::XFrame>& frame,
              const Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
