#pragma once

#include "layout/geometry/geometry.hpp"
#include "model/document.hpp"

namespace cuneiform::pipeline {

using layout::rectOf;

/// What an engine read, in the pixels of the page. It may have read the scan enlarged.
/// @param part of the page that it was given
model::Page placedAt(const model::PixelBox& part, model::Page read);

std::vector<model::WordReading> wordsIn(const model::Line& line);
std::vector<model::WordReading> wordsIn(const model::Page& page);

/// Leaves only these words in a line, with the blanks between them.
void keepOnly(const std::vector<model::WordReading>& words, model::Line& line);

} // namespace cuneiform::pipeline
