#pragma once

#include "review/dialogs/controls.hpp"

namespace cuneiform::review {

/// Fills each list box that is named after one of the settings with that option's values.
void showChoices(const Controls& controls, const Object& settings);

/// Sets what those list boxes show. The settings are yet to be committed.
void takeChoices(const Controls& controls, const Object& settings);

} // namespace cuneiform::review
