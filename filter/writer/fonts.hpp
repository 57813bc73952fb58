#pragma once

#include "writer/uno.hpp"

#include <functional>
#include <string>

namespace cuneiform::writer {

/// Tells whether the office has a font of a name. It lists them when it is first asked.
std::function<bool(const std::string&)>
fontCheckOf(const Reference<uno::XComponentContext>& context);

/// Tells how high a line of an installed font is, in ems; 0 if the office cannot say.
std::function<double(const std::string&)>
lineHeightGaugeOf(const Reference<uno::XComponentContext>& context);

} // namespace cuneiform::writer
