#pragma once

#include "model/units.hpp"

#include <vector>

namespace cuneiform::layout {

/// Turns measurements that differ only by noise into one round value, as a person would set.
class Tidy {
public:
    Tidy(double tolerance, double step) : tolerance_(tolerance), step_(step) {}

    model::Twips operator()(double measured) {
        const auto distance = [&](double value) { return std::abs(value - measured); };
        const double nearest = std::ranges::min(known_, {}, distance);
        return model::Twips::nearest(
            distance(nearest) <= tolerance_
                ? nearest
                : known_.emplace_back(std::round(measured / step_) * step_));
    }

private:
    double tolerance_;
    double step_;
    std::vector<double> known_{0};
};

} // namespace cuneiform::layout
