#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/evidence/figures/blobs.hpp"

#include <vector>

namespace cuneiform::layout {

struct Drawing {
    Rect box;
    bool isPhotograph = false; ///< so it is whole as it is, and has no labels
    bool isBehindText = false;
};

/// Much ink in one place, round which a drawing may be gathered.
bool isSeed(const Blob& blob, double em);

/// The outlines of many short or close rules that hold hardly any text, as hatched or thin bars do.
std::vector<Rect> hatchingsIn(const Evidence& evidence);

/// Gathers round each seed the marks, axes, legends and labels that make one picture with it.
/// @param own for each line, whether it must stay text
std::vector<Drawing> gatherDrawings(std::vector<Drawing> seeds, const std::vector<Blob>& blobs,
                                    const std::vector<bool>& own, const Evidence& evidence);

} // namespace cuneiform::layout
