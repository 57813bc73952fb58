#pragma once

#include <cstddef>

namespace cuneiform::markup::limits {

/// Far above any real file. docs/errors.md lists them for users.
inline constexpr std::size_t fileBytes = std::size_t{2000} << 20;
inline constexpr std::size_t fileLetters = 50'000'000;
inline constexpr std::size_t pageBytes = std::size_t{256} << 20;
/// Of a page that is not well-formed XML.
inline constexpr std::size_t looseBytes = std::size_t{32} << 20;
inline constexpr std::size_t pageLetters = 4'000'000;
inline constexpr std::size_t nodes = 4'000'000; ///< of a page
inline constexpr std::size_t nesting = 100;
inline constexpr std::size_t attributes = 200;  ///< of a tag
inline constexpr std::size_t entities = 64;     ///< that a file declares
inline constexpr std::size_t entityBytes = 256; ///< of each
inline constexpr std::size_t pages = 10000;

} // namespace cuneiform::markup::limits
