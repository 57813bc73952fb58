#include "layout/print/strokes.hpp"

#include <cmath>
#include <numeric>

namespace cuneiform::layout {
namespace {

/// Lengths are whole pixels, so a mean of the middle ones is finer than their median.
double meanBetween(std::vector<int> lengths, double from, double to) {
    std::ranges::sort(lengths);
    const auto at = [&](double share) {
        return lengths.begin() + std::lround(share * static_cast<double>(lengths.size()));
    };
    return std::accumulate(at(from), at(to), 0.0) /
           static_cast<double>(std::max<std::ptrdiff_t>(at(to) - at(from), 1));
}

/// Calls `visit` with the start and the length of each run of ink among `count` pixels.
template <class IsInk, class Visit>
void forEachStretch(int count, IsInk isInk, Visit visit) {
    for (int at = 0, start = 0; at <= count; ++at) {
        if (at == count || !isInk(at)) {
            if (at > start) {
                visit(start, at - start);
            }
            start = at + 1;
        }
    }
}

struct StrokeMiddle {
    double x = 0;
    double rise = 0;
};

/// How closely the middles of strokes gather on parallel lines of this slope.
double sharpnessAt(double slope, const std::vector<StrokeMiddle>& middles, double em,
                   const WordImage& word) {
    constexpr double binsToAnEm = 28;
    const double scale = binsToAnEm / em;
    const double margin = word.height();
    std::vector<double> bins(static_cast<std::size_t>((word.width() + 2 * margin) * scale) + 2);
    for (const auto& [x, rise] : middles) {
        const double place = std::clamp((x - slope * rise + margin) * scale, 0.0,
                                        static_cast<double>(bins.size() - 2));
        const auto bin = static_cast<std::size_t>(place);
        bins[bin] += 1 - (place - std::floor(place));
        bins[bin + 1] += place - std::floor(place);
    }
    // Over two bins, so that it does not matter where in one a stem falls.
    double sum = 1;
    for (std::size_t bin = 1; bin < bins.size(); ++bin) {
        sum += (bins[bin - 1] + bins[bin]) * (bins[bin - 1] + bins[bin]);
    }
    return sum;
}

} // namespace

Strokes strokesIn(const WordImage& word, double em, double baseline, double skew) {
    constexpr double widestStroke = 0.28;
    std::vector<int> across;
    std::vector<StrokeMiddle> middles;
    for (int y = 0; y < word.height(); ++y) {
        const double rise = baseline - y;
        forEachStretch(
            word.width(), [&](int x) { return word.at(x, y); },
            [&](int start, int length) {
                if (length < widestStroke * em) {
                    middles.push_back({start + length / 2.0, rise});
                    // Clear of the serifs and arches of small letters.
                    across.insert(across.end(), rise > 0.12 * em && rise < 0.36 * em ? 1 : 0,
                                  length);
                }
            });
    }
    std::vector<int> down;
    for (int x = 0; x < word.width(); ++x) {
        forEachStretch(
            word.height(), [&](int y) { return word.at(x, y); },
            [&](int /*start*/, int length) {
                down.insert(down.end(), length < widestStroke * em ? 1 : 0, length);
            });
    }

    const auto sharpness = [&](double slope) {
        return std::log(sharpnessAt(skew + slope, middles, em, word));
    };
    // Most italics lean by 8 to 16 degrees, and some by only 3. A warped scan does that much too.
    const double slant =
        word.isClean()
            ? sharpness(0.06) - sharpness(-0.06)
            : std::max({sharpness(0.15), sharpness(0.21), sharpness(0.28)}) - sharpness(0);
    return {meanBetween(std::move(across), 0.25, 0.75) / em,
            meanBetween(std::move(down), 0.1, 0.5) / em,

            word.isClean() ? 8 * (slant - 0.06) : 5 * (slant - 0.03)};
}

int raisedEndOf(const WordImage& word, double em, double baseline) {
    const std::vector<int> low =
        word.columns(static_cast<int>(baseline - 0.18 * em), word.height());
    const auto first = std::find_if(low.rbegin(), low.rend(), [](int count) { return count > 0; });
    return first == low.rend() ? 0 : static_cast<int>(first - low.rbegin());
}

} // namespace cuneiform::layout
