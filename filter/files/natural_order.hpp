#pragma once

#include <string>

namespace cuneiform::files {

/// Orders names as people number them: "page2" before "page10", whatever their letter case.
bool naturallyBefore(const std::string& a, const std::string& b);

} // namespace cuneiform::files
