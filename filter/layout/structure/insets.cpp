#include "layout/structure/insets.hpp"

#include "layout/evidence/wording.hpp"

namespace cuneiform::layout {
namespace {

/// Lengths are in ems of the lines in hand.
constexpr double shallowest = 1.6;
/// Ragged lines fall this short by chance.
constexpr double shallowestUnexplained = 4;
constexpr double insetFlushWithin = 0.8;
constexpr double widestInsetStep = 3.5;
/// Writer sets no text in less than 2 cm beside a frame.
constexpr double narrowestMeasure = 1200;

class SideFinder {
public:
    SideFinder(MeasuredLines& lines, bool left, const std::vector<Rect>& floats)
        : lines_(lines), left_(left), floats_(floats) {}

    void find(Span column, std::vector<Rect>& insets) {
        for (std::size_t first = 0; first < lines_.size();) {
            std::size_t end = first;
            while (end < lines_.size() && offsetOf(end) > shallowest * lines_[end].size &&
                   (end == first || lines_[end].baseline - lines_[end - 1].baseline <
                                        widestInsetStep * lines_[end].size)) {
                ++end;
            }
            if (end > first) {
                consider({first, end}, column, insets);
            }
            first = std::max(end, first + 1);
        }
    }

private:
    struct Stretch {
        std::size_t first;
        std::size_t end;
    };

    double offsetOf(std::size_t at) const {
        return left_ ? lines_[at].leftOffset() : lines_[at].rightOffset();
    }

    double depthOf(Stretch stretch) const {
        double depth = offsetOf(stretch.first);
        for (std::size_t i = stretch.first; i < stretch.end; ++i) {
            depth = std::min(depth, offsetOf(i));
        }
        return depth;
    }

    /// Where most of the stretch's outer lines are: a hanging quote or a speck does not move it.
    double edgeOf(Stretch stretch) const {
        std::vector<double> offsets;
        const double depth = depthOf(stretch);
        for (std::size_t i = stretch.first; i < stretch.end; ++i) {
            if (offsetOf(i) < depth + insetFlushWithin * lines_[i].size / 2) {
                offsets.push_back(offsetOf(i));
            }
        }
        return offsets.size() > 2 ? median(offsets) : depth;
    }

    void consider(Stretch stretch, Span column, std::vector<Rect>& insets) {
        const Stretch beside = besideFloats(stretch, column);
        if (beside.end <= beside.first + 1 && !isRunRound(stretch)) {
            return;
        }
        const Stretch chosen = isRunRound(stretch) ? stretch : withNarrowRest(beside, stretch.end);
        const Stretch step = deeperStepIn(chosen, column);

        for (const Stretch part :
             {Stretch{chosen.first, step.first}, step, Stretch{step.end, chosen.end}}) {
            if (part.end > part.first) {
                narrow(part, column, insets);
            }
        }
    }

    /// A justified paragraph may keep its width below the float that narrowed it.
    Stretch withNarrowRest(Stretch beside, std::size_t limit) const {
        const double edge = edgeOf(beside);
        const auto isFull = [&](std::size_t at) {
            return std::abs(offsetOf(at) - edge) < insetFlushWithin * lines_[at].size / 2;
        };
        while (!left_ && beside.end < limit && isFull(beside.end - 2) && isFull(beside.end - 1) &&
               sentenceRunsOn(lines_[beside.end - 1], lines_[beside.end])) {
            ++beside.end;
        }
        return beside;
    }

    /// Lines that a wider float, such as a picture over its caption, pushes further in. May be
    /// empty.
    Stretch deeperStepIn(Stretch stretch, Span column) const {
        constexpr std::size_t fewestLines = 3;
        const double depth = depthOf(stretch);
        (left_ ? column.from : column.to) += left_ ? depth : -depth;
        Stretch longest{stretch.first, stretch.first};
        for (std::size_t first = stretch.first, end = first; first < stretch.end; first = ++end) {
            while (end < stretch.end && offsetOf(end) > depth + shallowest * lines_[end].size) {
                ++end;
            }
            if (end - first >= std::max(fewestLines, longest.end - longest.first)) {
                const Stretch beside = besideFloats({first, end}, column);
                longest = beside.end >= beside.first + fewestLines ? Stretch{first, end} : longest;
            }
        }
        return longest;
    }

    void narrow(Stretch chosen, Span column, std::vector<Rect>& insets) {
        const double depth = edgeOf(chosen) - (left_ ? 0 : 6);
        const std::span lines = std::span(lines_).subspan(chosen.first, chosen.end - chosen.first);
        if (std::ranges::any_of(lines, [&](const MeasuredLine& line) {
                return line.measure.length() - depth < narrowestMeasure;
            })) {
            return;
        }
        const Span x =
            left_ ? Span{column.from, column.from + depth} : Span{column.to - depth, column.to};
        for (MeasuredLine& line : lines) {
            (left_ ? line.measure.from : line.measure.to) = left_ ? x.to : x.from;
        }
        constexpr double lineMiddle = 0.35; // above the baseline
        insets.push_back({x,
                          {lines.front().baseline - lineMiddle * lines.front().size,
                           lines.back().baseline - lineMiddle * lines.back().size + 1}});
    }

    Stretch besideFloats(Stretch stretch, Span column) const {
        Stretch beside{stretch.end, stretch.first};
        for (const Rect& box : floats_) {
            for (std::size_t i = stretch.first;
                 box.x.overlap(column) > lines_[stretch.first].size && i < stretch.end; ++i) {
                const MeasuredLine& line = lines_[i];
                const bool onSide =
                    left_ ? box.x.middle() < line.pen.from : box.x.middle() > line.pen.to;
                if (onSide && box.y.widened(line.size / 2).overlap(line.core().y) > 0) {
                    beside = {std::min(beside.first, i), std::max(beside.end, i + 1)};
                }
            }
        }
        return beside;
    }

    /// Whether a paragraph changes its width at either end of the stretch.
    bool isRunRound(Stretch stretch) const {
        const auto [first, end] = stretch;
        const double size = lines_[first].size;
        const double depth = depthOf(stretch);
        const auto flush = [&](std::size_t at) {
            return offsetOf(at) < depth + 2 * insetFlushWithin * size;
        };
        std::size_t flushLines = 0;
        for (std::size_t i = first; i < end; ++i) {
            flushLines += flush(i) ? 1 : 0;
        }
        const bool steady = flushLines >= 3 && (flushLines * 2 > end - first || flushLines > 6);
        if (!steady || (!left_ && depth < shallowestUnexplained * size && flushLines < 6)) {
            return false;
        }
        const auto runsOn = [&](std::size_t below) {
            return below > 0 && below < lines_.size() &&
                   lines_[below].baseline - lines_[below - 1].baseline < 2 * size &&
                   lines_[below].words.size() > 2 &&
                   sentenceRunsOn(lines_[below - 1], lines_[below]);
        };
        const bool opensOut =
            runsOn(end) && offsetOf(end) < insetFlushWithin * size &&
            lines_[end - 1].rightOffset() < (left_ ? 0 : depth) + shallowestUnexplained * size;
        // One wide line before narrow ones is a hanging indent.
        const bool closesIn =
            runsOn(first) && first > 1 && flush(first) && offsetOf(first - 2) < shallowest * size &&
            !endsSentence(lines_[first - 2]) && startsInLowerCase(lines_[first - 1]);
        return opensOut || closesIn;
    }

    MeasuredLines& lines_;
    bool left_;
    const std::vector<Rect>& floats_;
};

} // namespace

std::size_t linesBesideInitial(std::span<const MeasuredLine> lines) {
    const Rect& initial = lines.front().words.front().initial;
    return std::ranges::find_if_not(lines,
                                    [&](const MeasuredLine& line) {
                                        return !initial.empty() &&
                                               line.box.x.from > initial.x.to - line.size / 2 &&
                                               line.core().y.from < initial.y.to + line.size / 4;
                                    }) -
           lines.begin();
}

std::vector<Rect> setMeasures(MeasuredLines& lines, Span column, const std::vector<Rect>& floats) {
    for (MeasuredLine& line : lines) {
        line.measure = column;
    }
    for (std::span rest(lines); !rest.empty(); rest = rest.subspan(1)) {
        for (MeasuredLine& line : rest.first(linesBesideInitial(rest))) {
            line.measure.from = line.pen.from;
        }
    }
    std::vector<Rect> insets;
    SideFinder(lines, true, floats).find(column, insets);
    SideFinder(lines, false, floats).find(column, insets);
    return insets;
}

} // namespace cuneiform::layout
