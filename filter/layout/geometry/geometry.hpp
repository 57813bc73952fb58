#pragma once

#include <algorithm>
#include <limits>
#include <vector>

#include "model/median.hpp"
#include "model/units.hpp"

/// Layout works in unrounded twips, from the paper's top left corner.
namespace cuneiform::layout {

/// A stretch of one axis. The default is empty, and grows by `include`.
struct Span {
    double from = std::numeric_limits<double>::infinity();
    double to = -std::numeric_limits<double>::infinity();

    bool empty() const { return to < from; }
    double length() const { return empty() ? 0 : to - from; }
    double middle() const { return (from + to) / 2; }
    /// Negative for the gap between spans that do not meet.
    double overlap(Span other) const { return std::min(to, other.to) - std::max(from, other.from); }
    bool holds(double at) const { return from <= at && at <= to; }
    Span widened(double by) const { return {from - by, to + by}; }

    void include(Span other) {
        from = std::min(from, other.from);
        to = std::max(to, other.to);
    }
};

struct Offset {
    double right = 0;
    double down = 0;
    Offset operator-() const { return {-right, -down}; }
};

struct Rect {
    Span x;
    Span y;

    bool empty() const { return x.empty(); }
    bool intersects(const Rect& other) const {
        return x.overlap(other.x) > 0 && y.overlap(other.y) > 0;
    }
    double area() const { return x.length() * y.length(); }
    double sharedArea(const Rect& other) const {
        return intersects(other) ? x.overlap(other.x) * y.overlap(other.y) : 0;
    }
    bool holdsCentreOf(const Rect& other) const {
        return x.holds(other.x.middle()) && y.holds(other.y.middle());
    }
    Rect widened(double by) const { return {x.widened(by), y.widened(by)}; }

    Rect moved(Offset by) const {
        return {{x.from + by.right, x.to + by.right}, {y.from + by.down, y.to + by.down}};
    }
    void include(const Rect& other) {
        x.include(other.x);
        y.include(other.y);
    }
};

/// In the box's own pixels.
inline Rect rectOf(const model::PixelBox& box) {
    return {{1.0 * box.x, 1.0 * box.x + box.width}, {1.0 * box.y, 1.0 * box.y + box.height}};
}

/// How many times the larger is the smaller.
inline double ratioOf(double a, double b) {
    return std::max(a, b) / std::max(std::min(a, b), 1.0);
}

/// The most values that lie within `width` of each other.
inline std::size_t largestCluster(std::vector<double> values, double width) {
    std::ranges::sort(values);
    std::size_t most = 0;
    for (std::size_t first = 0, last = 0; last < values.size(); ++last) {
        while (values[last] - values[first] > width) {
            ++first;
        }
        most = std::max(most, last - first + 1);
    }
    return most;
}

using model::median;
using model::pixelBoxOf;

} // namespace cuneiform::layout
