#pragma once

#include "writer/uno.hpp"

#include <com/sun/star/uno/XComponentContext.hpp>

namespace cuneiform::component {

/// The UNO service that writes a document in the formats of `files::exportFormats`.
writer::Object createExportFilter(const writer::Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::component
