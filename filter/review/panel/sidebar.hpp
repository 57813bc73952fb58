#pragma once

#include "review/service/store.hpp"

namespace cuneiform::review {

/// The factory that the sidebar asks for the review panel.
Object createPanelFactory(const Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
