#include "layout/typesetting/leading.hpp"

#include <algorithm>
#include <cmath>

#include "model/scripts.hpp"

namespace cuneiform::layout {

using namespace model;

namespace {

/// Writer puts the baseline this far down a line that is fixed, or lower than its type.
constexpr double ascentShare = 0.8;

} // namespace

Leading growingLeading(double pitch, const CharFormat& type, const FontMetrics& metrics) {
    constexpr int tightest = 50; // percent; Writer's limit
    // Fonts for other scripts claim up to twice the height, and we cannot know which will be used.
    if (otherScriptOf(type.language) != nullptr) {
        return fixedLeading(pitch);
    }
    const double natural = std::round(type.size.real() * metrics.lineHeight(faceOf(type)));
    const double descent = type.size.real() * metrics.descent(faceOf(type));
    if (const Twips least = Twips::nearest(pitch); least.real() > natural) {
        return {{LineSpacing::Rule::atLeast, 100, least}, least.real(), least.real() - descent};
    }
    const int percent = std::max(static_cast<int>(std::lround(100 * pitch / natural)), tightest);
    const double lowered = natural - std::floor(natural * (100 - percent) / 100);
    return {
        {.percent = percent}, lowered, percent == 100 ? natural - descent : ascentShare * lowered};
}

Leading fixedLeading(double pitch) {
    const Twips height = Twips::nearest(pitch);
    return {LineSpacing::exactly(height), height.real(), ascentShare * height.real()};
}

} // namespace cuneiform::layout
