#pragma once

#include "model/problem.hpp"
#include "readers/markup/tree.hpp"

#include <optional>

namespace cuneiform::markup {

/// Reads any text as a browser would read HTML, but takes "<a/>" for an empty element.
/// @throws model::ReadError beyond a limit
Node parseLoosely(std::string_view text);

/// Where zeros stand in place of a part of the text, or a stray quote makes one tag of several.
std::optional<model::Problem> firstLossIn(std::string_view text);

/// Whether the text ends inside a tag, or with blocks still open.
bool isCutShort(std::string_view damaged);

/// The text of one of HTML's named characters, such as "nbsp". Any other name stays as it was
/// written.
std::string htmlEntity(const std::string& name);

} // namespace cuneiform::markup
