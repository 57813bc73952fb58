#pragma once

#include "readers/ed/ed96/contents.hpp"

namespace cuneiform::ed {

/// Makes soft each hyphen at a line's end that only the printer put there. Old files do not say.
void softenHyphens(std::vector<Fragment>& fragments);

} // namespace cuneiform::ed
