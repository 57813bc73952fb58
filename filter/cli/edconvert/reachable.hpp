#pragma once

#include <filesystem>

namespace cuneiform::cli {

/// The office cannot open a path that is not UTF-8.
bool isReachable(const std::filesystem::path& file);

/// Gives such a file another path, under which its scan and its pictures still lie beside it.
/// @param place a private path, which is replaced
std::filesystem::path reachablePathOf(const std::filesystem::path& file,
                                      const std::filesystem::path& place);

} // namespace cuneiform::cli
