#pragma once

#include "files/fields.hpp"
#include "files/formats.hpp"
#include "model/document.hpp"

namespace cuneiform::markup {

using Format = files::Format::Id;

/// Enough of a file's start to tell that it is no markup, and enough to tell which it is.
inline constexpr std::size_t firstLook = 32;
inline constexpr std::size_t secondLook = std::size_t{32} << 10;

bool mayBeMarkup(files::Bytes start);
std::optional<Format> formatOf(files::Bytes start);

/// Decodes an hOCR, ALTO, PAGE or ABBYY file. One that is cut short gives what came before, with
/// `damage` set.
/// @throws model::ReadError when no page could be read
model::Document read(files::Bytes file);

} // namespace cuneiform::markup
