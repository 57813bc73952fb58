#pragma once

#include "layout/typesetting/set_band.hpp"

namespace cuneiform::layout {

/// A frame, and where it stands on the scan.
struct PlacedFrame {
    model::Frame frame;
    Rect box;
};

/// A frame for each float, and an empty one for each inset that no float can keep clear. Text wraps
/// round a frame only where that leaves every line as it is on the scan.
std::vector<PlacedFrame> framesOf(std::vector<SetColumn> floats, const std::vector<SetBand>& bands,
                                  bool wrapping);

/// One that text keeps out of.
PlacedFrame emptyFrameOf(const Rect& box);

/// Anchors the frame to the paragraph beside or above it, so that it moves with that text and with
/// the margins. False if there is none.
bool anchorToText(PlacedFrame& placed, std::vector<SetBand>& bands);

} // namespace cuneiform::layout
