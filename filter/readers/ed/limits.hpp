#pragma once

/// Far above any real file. docs/errors.md lists them for users.
#include <cstddef>

namespace cuneiform::ed::limits {

inline constexpr std::size_t fileBytes = std::size_t{256} << 20;
inline constexpr std::size_t fragments = 65536; ///< all that a line's 16-bit number can name
inline constexpr std::size_t pages = 10000;     ///< in one file
inline constexpr std::size_t oldCells = 8192;   ///< on an old page
inline constexpr std::size_t oldTables = 64;
inline constexpr std::size_t nesting = 16;
inline constexpr std::size_t cellsInRow = 256;
inline constexpr std::size_t rulesAndPictures = 1024; ///< on an old page

} // namespace cuneiform::ed::limits
