#include "layout/weighing/choice.hpp"

#include "layout/weighing/weights.hpp"

#include <cmath>

namespace cuneiform::layout {

Choice weigh(const Network& network, const Rect& box, Signs signs) {
    // Weights say nothing of values far beyond those that they were fitted on.
    constexpr double furthest = 3;
    std::array<double, unitCount> units{};
    std::ranges::copy(network.biases, units.begin());
    for (Sign& sign : signs) {
        sign.value = std::isnan(sign.value) ? 0 : std::clamp(sign.value, -furthest, furthest);
        const auto known = std::ranges::find(network.signs, sign.name, &SignWeights::name);
        for (std::size_t unit = 0; known != network.signs.end() && unit < unitCount; ++unit) {
            units[unit] += known->weights[unit] * sign.value;
        }
    }
    double odds = network.bias;
    for (std::size_t unit = 0; unit < unitCount; ++unit) {
        odds += network.votes[unit] * std::max(units[unit], 0.0);
    }
    return {box, std::move(signs), odds};
}

} // namespace cuneiform::layout
