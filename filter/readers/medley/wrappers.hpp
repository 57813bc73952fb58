#pragma once

#include "files/fields.hpp"

#include <optional>

namespace cuneiform::medley {

using files::Bytes;
using files::Fields;

/// Whether the file starts as AppleSingle or Binary II does, and so may hold a document anywhere.
bool isWrapped(Bytes start);

bool isShrinkIt(Bytes start);

/// Whether a bare document starts here.
bool startsDocument(Bytes start);

/// The document in a bare or wrapped file. It is a part of `file`.
/// @throws model::ReadError that says what the file is instead
Bytes unwrap(Bytes file);

} // namespace cuneiform::medley
