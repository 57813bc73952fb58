#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cuneiform::files {

inline constexpr std::string_view whiteSpace = " \t\r\n";

std::string lowerCase(std::string_view text);

/// The parts between blanks, or between any of other signs.
std::vector<std::string_view> tokensOf(std::string_view text,
                                       std::string_view between = whiteSpace);

} // namespace cuneiform::files
