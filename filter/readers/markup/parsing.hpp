#pragma once

#include "files/fields.hpp"
#include "model/document.hpp"
#include "readers/markup/tree.hpp"
#include <functional>

namespace cuneiform::markup {

/// Parses a file as XML, and as HTML if it is none. Nothing outside the file is ever read.
/// @param document is told what is ill-formed, and where text is missing
/// @param take gets a tree of some whole pages at a time, with their document's head
/// @throws model::ReadError beyond a limit
void parse(files::Bytes file, model::Document& document,
           const std::function<void(const Node&)>& take);

} // namespace cuneiform::markup
