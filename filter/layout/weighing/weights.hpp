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

/// tools/fitting/run writes these.
extern const Network headingNetwork; ///< whether a paragraph is a heading
extern const Network rowNetwork;     ///< whether a row of text carries on the cells above it

} // namespace cuneiform::layout
