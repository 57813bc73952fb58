#pragma once

#include "layout/geometry/geometry.hpp"

#include <string_view>

namespace cuneiform::layout {

/// Something that was measured, as a number near the range from 0 to 1.
struct Sign {
    template <class Number>
    Sign(const char* called, Number measured)
        : name(called), value(static_cast<double>(measured)) {}

    std::string_view name;
    double value;
};

using Signs = std::vector<Sign>;

/// The answer to a question of yes or no, such as whether a paragraph is a heading.
struct Choice {
    Rect box;
    Signs signs;
    double odds = 0; ///< for yes, as a natural logarithm: 0 is even, and 3 is 20 to 1

    /// That the likelier answer is the wrong one.
    double risk() const { return 1 / (1 + std::exp(std::abs(odds))); }
};

struct Network;

Choice weigh(const Network& network, const Rect& box, Signs signs);

} // namespace cuneiform::layout
