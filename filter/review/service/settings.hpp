#pragma once

#include "writer/uno.hpp"

#include <com/sun/star/uno/XComponentContext.hpp>

namespace cuneiform::review {

/// A node of the office's configuration, such as "/org.openoffice.Setup/L10N".
writer::Object openSettings(const writer::Reference<css::uno::XComponentContext>& context,
                            const char* path, bool toChange = false);

inline const char* const importSettings = "/org.cuneiformed.Settings/Import";

/// The last answers in Open Scan or PDF.
inline const char* const scanSettings = "/org.cuneiformed.Settings/OpenScan";

/// Either group, as filter options.
std::string optionsIn(const writer::Object& group);

/// The user's defaults, as filter options.
std::string defaultOptions(const writer::Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
