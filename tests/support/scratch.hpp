#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

namespace cuneiform::test {

/// A folder of this run's own.
const std::filesystem::path& scratch();
std::filesystem::path writeFile(const std::string& name, const std::vector<std::uint8_t>& bytes);

/// All that a shell command prints.
std::string outputOf(const std::string& command);

} // namespace cuneiform::test
