#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace cuneiform::model {

/// The upper median; `otherwise` for no values. It leaves them in another order.
inline double medianIn(std::span<double> values, double otherwise = 0) {
    if (values.empty()) {
        return otherwise;
    }
    const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

inline double median(std::vector<double> values, double otherwise = 0) {
    return medianIn(values, otherwise);
}

} // namespace cuneiform::model
