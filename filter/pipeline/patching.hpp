#pragma once

#include "engines/engine.hpp"

#include <optional>

/// Reading one region of a page again.
namespace cuneiform::pipeline {

/// Nothing if the engine finds no word there.
/// @param image fitted to the page
/// @throws programs::Failure
std::optional<model::Scan::Patch> readRegion(const images::Image& image, const model::Scan& scan,
                                             const model::PixelBox& box, engines::Request request);

/// Puts the patch's words in place of the words and pictures that a page, as read, has in its box.
/// @throws model::ReadError
void applyPatch(const model::Scan::Patch& patch, model::Page& page);

} // namespace cuneiform::pipeline
