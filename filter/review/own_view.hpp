#pragma once

#include "review/store.hpp"

#include <com/sun/star/frame/XFrame.hpp>

namespace cuneiform::review {

/// Gives the window of a document that has something to review its menu and its toolbar.
void showReviewTools(const Reference<css::frame::XFrame>& frame,
                     const Reference<css::uno::XComponentContext>& context);

/// The job that does so for each new window, and leaves those of other documents alone.
Object createViewJob(const Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
