#pragma once

#include "scan/fitting.hpp"

/// Layout knows only lines that run from the left. So a page of Arabic or Hebrew is laid out as its
/// mirror image, and one of vertical Japanese as if it lay on its left side. Writer then mirrors or
/// turns the result, by the page's writing direction.
namespace cuneiform::layout {

/// Brings the page's boxes from the scan into that frame.
void intoReadingFrame(model::Page& page);

/// Brings them back, and gives the laid-out page its direction.
void outOfReadingFrame(model::Page& page);

/// The scan of a page that is in the frame, if it fits, and in the frame too.
scan::Found scanInReadingFrame(std::shared_ptr<const images::Image> image, const model::Page& page);

/// A cutting from such a scan as it was printed.
images::Bitmap asPrinted(images::Bitmap cutting, model::Writing writing);

} // namespace cuneiform::layout
