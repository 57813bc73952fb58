#pragma once

#include <string>

namespace cuneiform::layout {

/// Its letters and digits, in one case.
std::u16string keyOf(std::u16string text);

/// Whether two short texts could be readings of the same print.
bool readAlike(const std::u16string& one, const std::u16string& other);

} // namespace cuneiform::layout
