#pragma once

#include "review/service/session.hpp"

#include <com/sun/star/frame/XFrame.hpp>

namespace cuneiform::review {

/// Shows the words of one misreading after another with their cut-outs, and replaces those that
/// are ticked. At first only the sure ones are.
void reviewByKind(const Reference<css::frame::XFrame>& frame, Session& session);

} // namespace cuneiform::review
