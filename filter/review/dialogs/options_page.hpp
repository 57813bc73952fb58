#pragma once

#include "review/service/store.hpp"

namespace cuneiform::review {

/// The handler of the page in Tools > Options.
Object createOptionsPage(const Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
