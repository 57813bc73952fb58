#pragma once

#include "review/service/store.hpp"

#include <com/sun/star/frame/XFrame.hpp>

namespace cuneiform::review {

/// Gives our deck to this window's sidebar alone, if that is open.
void offerDeck(const Reference<css::frame::XFrame>& frame,
               const Reference<css::uno::XComponentContext>& context);

/// Opens the window's sidebar at our deck.
void showDeck(const Reference<css::frame::XFrame>& frame,
              const Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
