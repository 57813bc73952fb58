#pragma once

#include "review/service/store.hpp"

#include <com/sun/star/frame/XFrame.hpp>

namespace cuneiform::review {

/// The job that gives each new window our menu, toolbar and deck, if its document has something to
/// review.
Object createViewJob(const Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
