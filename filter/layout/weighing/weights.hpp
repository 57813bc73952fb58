#pragma once

#include <array>
#include <span>
#include <string_view>

namespace cuneiform::layout {

inline constexpr std::size_t unitCount = 16;

using Units = std::array<float, unitCount>;

struct SignWeights {
    std::string_view name;
    Units weights;
};

/// One layer of units, each a weighted sum of the signs that counts only above 0.
struct Network {
    std::span<const SignWeights> signs;
    Units biases;
    Units votes; ///< what each unit adds to the odds
    float bias;
};

/// tools/fitting/run writes it.
extern const Network headingNetwork;

} // namespace cuneiform::layout
