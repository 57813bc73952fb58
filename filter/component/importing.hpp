#pragma once

#include "files/folder.hpp"
#include "pipeline/prepare.hpp"
#include "writer/target.hpp"

namespace cuneiform::component {

enum class Backdrop : std::uint8_t { none, onScreen, printed };

/// Writes prepared pages and their review data into Writer, and returns the warnings.
/// @param folders where each page came from
/// @param insertAt where to insert into a document in use; empty to fill a new one
std::vector<std::string> importPages(pipeline::Prepared prepared,
                                     const std::vector<files::Folder>& folders,
                                     writer::Target& target,
                                     const writer::Reference<css::text::XTextRange>& insertAt,
                                     bool highlighted, Backdrop backdrop);

} // namespace cuneiform::component
