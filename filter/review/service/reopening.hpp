#pragma once

#include "review/service/store.hpp"

#include <com/sun/star/lang/XComponent.hpp>

namespace cuneiform::review {

/// As a new, untitled document. In a window, the office asks for a password, and shows why a load
/// failed.
/// @param data for the filter
Reference<css::lang::XComponent> openPages(const Reference<css::uno::XComponentContext>& context,
                                           const std::vector<OUString>& urls,
                                           const OUString& options, writer::Properties data,
                                           const OUString& frameName = "_blank",
                                           bool hidden = false);

/// Opens a document's sources again. Its corrections and regions go with them.
/// @param options override those of the import
/// @throws css::io::IOException if a source is missing
Reference<css::lang::XComponent> reopenSources(const Target& target, const OUString& options,
                                               bool hidden);

} // namespace cuneiform::review
