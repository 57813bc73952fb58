#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/evidence/ink/ink.hpp"

namespace cuneiform::layout {

/// What the zones change in the evidence, in the order of the calls.

/// Takes out the noise, and what the given pictures will show.
/// @param hasScan without one, the words of a picture stay as text
void clearZones(Evidence& evidence, bool hasScan);

/// The pictures to cut: those that were found outside the given zones, the given ones, and those
/// that the file states over ink that is no text.
std::vector<model::PixelBox> picturesByZones(std::vector<model::PixelBox> found, const Ink& ink,
                                             const Evidence& evidence, const Upright& upright);

/// What was taken for specks is text, if a given zone holds nothing else.
void restoreSpecks(Evidence& evidence);

} // namespace cuneiform::layout
