#pragma once

#include "exports/manuscript.hpp"
#include "review/service/store.hpp"

namespace cuneiform::review {

/// The document as it now reads, with its tracked changes accepted.
/// @param withPictures otherwise they are listed without their files
exports::Manuscript readManuscript(const Target& target, bool withPictures);

} // namespace cuneiform::review
