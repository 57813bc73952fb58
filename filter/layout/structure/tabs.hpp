#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// Marks the gaps that are too wide for a space, unless words were lost from a sentence there.
void findTabs(MeasuredLines& lines);

/// Whether `next` starts under what follows the line's last tab.
bool hangsFromLastTab(const MeasuredLine& above, const MeasuredLine& below);

} // namespace cuneiform::layout
