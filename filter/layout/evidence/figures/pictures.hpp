#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/evidence/ink/ink.hpp"
#include "layout/geometry/upright.hpp"

namespace cuneiform::layout {

/// The engine takes the lid for a picture where it shows past a worn corner of the paper.
void dropDarkCorners(Evidence& evidence, const Ink& ink, const Upright& upright);

/// Where the scan has much ink that no text, figure or edge of the paper explains.
/// @param ink without its rules
/// @param grids ruled ones; that in which the engine read nothing is a picture too
std::vector<model::PixelBox> findPictures(Ink ink, const std::vector<Rect>& grids,
                                          const Evidence& evidence, const Upright& upright);

/// With a margin for what the engine's boxes cut off.
std::vector<model::PixelBox> wordBoxesOf(const TextLine& line, const Upright& upright);

/// Cuts a picture from the scan, without the words that will be set over it.
/// @param also more to leave out of it
model::Picture cutPicture(const model::PixelBox& box, const images::Bitmap& pixels,
                          const Evidence& evidence, const Upright& upright,
                          const std::vector<Rect>& also = {});

/// @return its key among the evidence's pictures
int keepPicture(model::Picture picture, Evidence& evidence);

/// Cuts a figure, and describes it by the pictured words in it.
void addPicture(Evidence& evidence, const images::Bitmap& pixels, const model::PixelBox& box,
                const Upright& upright);

} // namespace cuneiform::layout
