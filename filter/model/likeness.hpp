#pragma once

#include <string>

namespace cuneiform::model {

/// Its letters and digits, in one case.
std::u16string keyOf(std::u16string text);

/// The share of their letters and digits that two short texts have in the same order, from 0 to 1.
double likenessOf(const std::u16string& one, const std::u16string& other);

/// Whether two short texts could be readings of the same print.
bool readAlike(const std::u16string& one, const std::u16string& other);

} // namespace cuneiform::model
