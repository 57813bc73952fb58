#pragma once

#include "record/record.hpp"

namespace cuneiform::proof {

/// Other whole words that the engine's alternatives spell, likeliest first, without soft hyphens.
std::vector<std::u16string> otherReadingsOf(const record::Doubt& doubt, std::size_t most);

std::u16string withoutSoftHyphens(std::u16string text);

} // namespace cuneiform::proof
