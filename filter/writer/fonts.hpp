#pragma once

#include "writer/uno.hpp"

#include <functional>
#include <string>

namespace cuneiform::writer {

/// Tells whether the office has a font of a name. It lists them when it is first asked.
std::function<bool(const std::string&)>
fontCheckOf(const Reference<uno::XComponentContext>& context);

} // namespace cuneiform::writer
