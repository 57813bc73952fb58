#pragma once

#include "review/service/store.hpp"

#include <com/sun/star/awt/Point.hpp>
#include <com/sun/star/frame/XFrame.hpp>

namespace cuneiform::review {

struct Tool {
    std::string command; ///< with no protocol, one of ours; empty for a separator
    std::string label;   ///< in English
};

/// The items of a menu or a toolbar.
/// @param container an empty one
void fillWithTools(const Object& container, const std::vector<Tool>& tools, bool asText,
                   const Reference<css::uno::XComponentContext>& context);

/// Shows a toolbar in this frame alone. Nothing of it is stored.
/// @param place in the docking area at the top: pixels across, and rows down
void showToolbar(const Reference<css::frame::XFrame>& frame, const std::string& name,
                 const std::vector<Tool>& tools, bool asText, const css::awt::Point& place,
                 const Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
