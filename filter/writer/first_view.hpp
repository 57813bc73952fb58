#pragma once

#include "writer/target.hpp"

#include <com/sun/star/frame/XController2.hpp>

#include <functional>

namespace cuneiform::writer {

using ViewAction = std::function<void(const Reference<css::frame::XController2>&)>;

/// A filter runs before the document has a view or a layout. This runs once when it has both.
void onFirstView(const Target& target, ViewAction action);

} // namespace cuneiform::writer
