#pragma once

#include "review/service/engine_choice.hpp"
#include "review/service/store.hpp"

#include <com/sun/star/frame/XFrame.hpp>

namespace cuneiform::review {

/// Asks how scans are to be read, starting from the last answers. Gives filter options, or nothing
/// if it is cancelled.
std::optional<std::string> askForScanOptions(const Reference<css::frame::XFrame>& frame,
                                             const Reference<css::uno::XComponentContext>& context);

/// Asks which engine is to read, and in what language. Nothing if that is cancelled, or if no
/// engine is installed, which it says.
/// @param purpose a sentence at the top of the dialog
/// @param correctSure if it is not null, the dialog asks for this too
std::optional<EngineChoice> askForEngine(const Reference<css::frame::XFrame>& frame,
                                         const Reference<css::uno::XComponentContext>& context,
                                         const char* title, const char* purpose,
                                         bool* correctSure = nullptr);

} // namespace cuneiform::review
