#include "layout/evidence/straightening.hpp"

#include "layout/geometry/rect_index.hpp"

namespace cuneiform::layout {

namespace {

/// Lengths are in ems. A shorter line shows no slope.
constexpr double shortestSloping = 10;
/// From one end of a line to the other. Less than this confuses no line with the next.
constexpr double leastRise = 0.3;
/// How far up and down the lines are that share a bend.
constexpr double bendReach = 3.5;
constexpr std::size_t fewestSloping = 3;

struct Slope {
    Rect core;
    double fall = 0; ///< for each twip to the right
};

std::optional<Slope> slopeOf(const TextLine& line, double em) {
    constexpr std::size_t fewestWords = 4;
    if (line.box.x.length() < shortestSloping * em || line.words.size() < fewestWords) {
        return std::nullopt;
    }
    std::vector<double> falls;
    for (std::size_t left = 0, right = line.words.size() / 2; right < line.words.size();
         ++left, ++right) {
        const Word& one = line.words[left];
        const Word& other = line.words[right];
        if (const double run = other.box.x.middle() - one.box.x.middle();
            run > 3 * em && one.size > 0 && other.size > 0) {
            falls.push_back((other.baseline - one.baseline) / run);
        }
    }
    return falls.size() < 2 ? std::nullopt
                            : std::optional(Slope{line.core(), median(std::move(falls))});
}

bool shows(const Slope& slope, double em) {
    return std::abs(slope.fall) * slope.core.x.length() > leastRise * em;
}

/// The parts of a broken line must turn about one point, so the lines around give that too.
Slope commonSlopeOf(const std::vector<std::size_t>& near, const std::vector<Slope>& slopes) {
    std::vector<double> falls;
    Rect all;
    for (const std::size_t each : near) {
        falls.push_back(slopes[each].fall);
        all.include(slopes[each].core);
    }
    return {all, median(std::move(falls))};
}

} // namespace

void straighten(TextLines& lines, double em) {
    std::vector<Slope> slopes;
    std::size_t bent = 0;
    for (const TextLine& line : lines) {
        if (const std::optional<Slope> slope = slopeOf(line, em)) {
            slopes.push_back(*slope);
            bent += shows(*slope, em) ? 1 : 0;
        }
    }
    if (bent < fewestSloping) {
        return;
    }
    const RectIndex index(boxesOf(slopes, &Slope::core));
    for (TextLine& line : lines) {
        std::vector<std::size_t> near =
            index.meeting({line.box.x, line.core().y.widened(bendReach * em)});
        if (near.size() < fewestSloping) {
            near = index.meeting({line.box.x, line.core().y.widened(2 * bendReach * em)});
        }
        if (const Slope common = commonSlopeOf(near, slopes);
            near.size() >= fewestSloping && shows(common, em)) {
            for (Word& word : line.words) {
                shift(word, {0, common.fall * (common.core.x.middle() - word.box.x.middle())});
            }
            line = lineOf(std::move(line.words), line.stated);
        }
    }
}

} // namespace cuneiform::layout
