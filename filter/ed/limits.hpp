#pragma once

#include <cstddef>
#include <cstdint>

/// Far above any real file. docs/errors.md lists them for users.
namespace cuneiform::ed::limits {

inline constexpr std::size_t fileBytes = std::size_t{256} << 20;
inline constexpr std::size_t fragments = 65536; ///< all that a line's 16-bit number can name
inline constexpr std::size_t nesting = 16;
inline constexpr std::size_t cellsInRow = 256;
inline constexpr std::int64_t picturePixels = 200'000'000;

} // namespace cuneiform::ed::limits
