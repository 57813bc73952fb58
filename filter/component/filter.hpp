#pragma once

#include "writer/uno.hpp"

#include <com/sun/star/uno/XComponentContext.hpp>

namespace cuneiform::component {

/// The UNO service that detects and imports the files of all our formats.
writer::Object createFilter(const writer::Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::component
