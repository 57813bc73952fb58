#pragma once

#include <string>

namespace cuneiform::component {

/// Whether the format that the document is loaded for keeps the text of frames in its place.
/// @param suffix empty for that of the office's own --convert-to, if it was started with one
bool keepsFrames(std::string suffix);

} // namespace cuneiform::component
