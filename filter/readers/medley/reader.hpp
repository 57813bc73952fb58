#pragma once

#include "files/fields.hpp"
#include "model/document.hpp"

namespace cuneiform::medley {

/// Decodes a Medley document, bare or wrapped. One damaged part-way gives what came before, with
/// `damage` set.
/// @throws model::ReadError when nothing could be read
model::Document read(files::Bytes file);

} // namespace cuneiform::medley
