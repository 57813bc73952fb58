#pragma once

#include "files/fields.hpp"
#include "markup/tree.hpp"
#include "model/document.hpp"

namespace cuneiform::markup {

/// Parses a file as XML, and as HTML if it is none. Nothing outside the file is ever read.
/// @param document is told what is ill-formed, and where the file is cut short
/// @throws model::ReadError beyond a limit
Node parse(files::Bytes file, model::Document& document);

} // namespace cuneiform::markup
