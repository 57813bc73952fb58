#pragma once

#include "readers/ed/ed96/contents.hpp"

namespace cuneiform::ed {

/// Turns a fragment's lines into paragraphs, with the format that their flags and places show.
/// @param room the column or cell that they will stand in
/// @param top where the text above them ends
model::Blocks paragraphsOf(Fragment& fragment, const Region& room, int top, Scale scale);

} // namespace cuneiform::ed
