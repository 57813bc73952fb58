#pragma once

#include "layout/geometry/geometry.hpp"

#include <functional>
#include <memory>

namespace cuneiform::layout {

/// Finds the rectangles that meet a window. It keeps Boost.Geometry out of other files.
class RectIndex {
public:
    explicit RectIndex(const std::vector<Rect>& rects);
    ~RectIndex();
    RectIndex(const RectIndex&) = delete;
    RectIndex& operator=(const RectIndex&) = delete;

    /// Their places in the list that was given, in rising order.
    std::vector<std::size_t> meeting(const Rect& window) const;

private:
    struct Tree;
    std::unique_ptr<Tree> tree_;
};

template <class Range, class BoxOf>
std::vector<Rect> boxesOf(const Range& range, BoxOf boxOf) {
    std::vector<Rect> boxes;
    boxes.reserve(std::size(range));
    for (const auto& each : range) {
        boxes.push_back(std::invoke(boxOf, each));
    }
    return boxes;
}

} // namespace cuneiform::layout
