#pragma once

#include "markup/read_page.hpp"
#include "markup/tree.hpp"

#include <map>

namespace cuneiform::markup {

/// A file's styles and tags, by their IDs.
using Definitions = std::map<std::string_view, const Node*>;

/// By its position and size, or else by its polygon.
Box boxOf(const Node& element);

/// What an element passes on to its text.
model::CharFormat formatIn(const Node& element, model::CharFormat outer,
                           const Definitions& definitions);

ReadLine lineIn(const Node& element, const model::CharFormat& outer,
                const Definitions& definitions);

} // namespace cuneiform::markup
