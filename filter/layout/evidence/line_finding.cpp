#include "layout/evidence/line_finding.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/geometry/rect_index.hpp"

namespace cuneiform::layout {
namespace {

/// Lengths are in ems of the words in hand.
constexpr double narrowestGutter = 0.5;
/// A gap up to this is a space, unless it is part of a gutter.
constexpr double widestSpace = 1.3;
/// Justifying a narrow column can stretch a space this far.
constexpr double widestStretch = 7;
constexpr double widestLabelGap = 3;
/// Where the engine breaks a line in two, it may read a word in both parts.
constexpr double widestOverlap = 4;
constexpr double sameBaseline = 0.45;
constexpr double flushWithin = 0.3;
/// How far up and down a gutter is followed, and how far a neighbouring line may be.
constexpr double gutterReach = 12;
constexpr double nextLineReach = 1.9;
constexpr double sameSizeInLine = 1.35;

/// Cuts a line wherever a gutter could be. A stop or a dash stays with the word before it.
void cutUp(TextLine line, double em, TextLines& parts) {
    const double size = line.weight > 2 ? line.size : em;
    std::vector<Word> open;
    const auto close = [&] {
        TextLine& part = parts.emplace_back(lineOf(std::exchange(open, {}), line.stated));
        if (part.weight == 0) {
            part.size = size;
            part.baseline =
                std::abs(part.baseline - line.baseline) < size ? line.baseline : part.baseline;
        }
    };
    for (Word& word : line.words) {
        if (!open.empty()) {
            const Word& last = open.back();
            const double gap = word.box.x.from - last.box.x.to;
            const bool apart =
                gap > narrowestGutter * std::min(size, 2 * em) && !(word.spaced && gap < 2 * size);
            if (apart || word.box.x.to < last.box.x.from - size ||
                word.box.y.overlap(last.box.y) < -size) {
                close();
            }
        }
        open.push_back(std::move(word));
    }
    close();
}

/// The white strip that runs up and down from a gap.
struct Channel {
    std::vector<double> starts; ///< of the words on its right
    std::vector<double> ends;   ///< of those on its left
    int amounts = 0;            ///< numbers on its left that are no labels
    int longLines = 0;          ///< on its left, that end where the gap starts
    bool bridged = false;       ///< the next line above or below runs across it
};

class Joiner {
public:
    Joiner(const TextLines& parts, const std::vector<Rule>& rules)
        : parts_(parts), rules_(rules), index_(boxesOf(parts, &TextLine::core)),
          ruleIndex_(boxesOf(rules, &Rule::box)) {}

    /// The part that carries this one's line on.
    std::optional<std::size_t> nextAfter(std::size_t at) const {
        const TextLine& left = parts_[at];
        std::optional<std::size_t> next;
        const Rect window{{left.box.x.to, left.box.x.to + widestStretch * left.size},
                          left.core().y.widened(left.size)};
        for (const std::size_t each : index_.meeting(window)) {
            if (isLevelWith(left, parts_[each]) &&
                (!next || parts_[each].box.x.from < parts_[*next].box.x.from)) {
                next = each;
            }
        }
        return next && belongTogether(left, parts_[*next]) ? next : std::nullopt;
    }

private:
    static bool inOneSourceLine(const TextLine& left, const TextLine& right) {
        return left.words.back().sourceLine == right.words.front().sourceLine;
    }

    static bool isLevelWith(const TextLine& left, const TextLine& right) {
        const double size = std::min(left.size, right.size);
        // A note's raised number may be given as a line of its own.
        const bool isMark = left.weight <= 3 && left.size < 0.85 * right.size &&
                            left.baseline < right.baseline &&
                            std::abs(right.box.x.from - left.box.x.to) < right.size / 4 &&
                            left.box.y.overlap(right.box.y) > 0 && isNumeric(left);
        const double tolerance = isMark || inOneSourceLine(left, right)
                                     ? std::max(left.size, right.size)
                                     : sameBaseline * size;
        const bool after =
            right.box.x.from > left.box.x.from && right.box.x.to > left.box.x.to &&
            right.box.x.from >
                left.box.x.to - (inOneSourceLine(left, right) ? 0.5 : widestOverlap) * size;
        return after &&
               std::min(std::abs(left.baseline - right.baseline),
                        std::abs(left.words.back().baseline - right.words.front().baseline)) <
                   tolerance;
    }

    bool belongTogether(const TextLine& left, const TextLine& right) const {
        constexpr std::size_t enoughToSize = 4;
        const Span gap{left.box.x.to, right.box.x.from};
        const TextLine& heavier = left.weight > right.weight ? left : right;
        const double size = heavier.size;
        const double width = gap.length() / size;
        const bool oneSource = inOneSourceLine(left, right);
        if (!gap.empty() && isRuledOff({gap.widened(size / 10), heavier.core().y})) {
            return false;
        }
        if (width < widestLabelGap && right.weight > 2 && !isNumeric(right) &&
            isLabel(left, size)) {
            // So looks a bracketed amount at the edge of a table, or a formula's number at a
            // column's.
            if (const Channel channel = channelOf(gap, heavier);
                channel.amounts < 3 && channel.longLines == 0) {
                return true;
            }
        }
        const bool otherSize = std::min(left.weight, right.weight) >= enoughToSize &&
                               ratioOf(left.size, right.size) > sameSizeInLine;
        if (otherSize && (!oneSource || width > widestSpace)) {
            return false;
        }
        if (width < narrowestGutter / 2) {
            return true;
        }
        const Channel channel = channelOf(gap, heavier);
        const std::size_t flush = std::max(largestCluster(channel.starts, flushWithin * size),
                                           largestCluster(channel.ends, flushWithin * size));
        if (flush >= linesOfGutter(width, oneSource)) {
            return false;
        }
        const bool words = left.weight > 0 && right.weight > 0;
        return width < (oneSource ? widestSpace : 2 * narrowestGutter) ||
               (channel.bridged && words);
    }

    /// Spaces line up by chance, and more often the narrower they are.
    static std::size_t linesOfGutter(double width, bool oneSource) {
        if (width > widestSpace) {
            return oneSource && width < widestLabelGap ? 3 : 2;
        }
        return oneSource ? 6 : 3;
    }

    bool isRuledOff(const Rect& gap) const {
        return std::ranges::any_of(ruleIndex_.meeting(gap),
                                   [&](std::size_t each) { return !rules_[each].level(); });
    }

    static bool isLabel(const TextLine& part, double size) {
        return part.words.size() == 1 && labelOf(part.words[0], size);
    }

    Channel channelOf(Span gap, const TextLine& from) const {
        Channel channel;
        follow(gap, from, -1, channel);
        follow(gap, from, 1, channel);
        return channel;
    }

    /// @param way -1 for upwards
    void follow(Span free, const TextLine& from, int way, Channel& channel) const {
        const double size = from.size;
        const double start = free.from;
        const auto distanceOf = [&](std::size_t each) {
            return way * (parts_[each].baseline - from.baseline) / size;
        };
        Rect window{free.widened(size / 2), from.core().y};
        window.y.include(
            {from.baseline + way * gutterReach * size, from.baseline + way * gutterReach * size});
        std::vector<std::size_t> near = index_.meeting(window);
        std::erase_if(near, [&](std::size_t each) {
            return distanceOf(each) < 2 * sameBaseline || parts_[each].weight == 0;
        });
        std::ranges::sort(near, {}, distanceOf);
        for (const std::size_t each : near) {
            const Span x = parts_[each].box.x;
            const bool onRight = x.from - free.from > free.to - x.to;
            (onRight ? free.to : free.from) =
                onRight ? std::min(free.to, x.from) : std::max(free.from, x.to);
            if (free.length() < narrowestGutter * size * 0.8) {
                channel.bridged =
                    channel.bridged || (distanceOf(each) < nextLineReach &&
                                        ratioOf(size, parts_[each].size) < sameSizeInLine);
                return;
            }
            (onRight ? channel.starts : channel.ends).push_back(onRight ? x.from : x.to);
            channel.longLines +=
                !onRight && x.length() > gutterReach * size && x.to > start - narrowestGutter * size
                    ? 1
                    : 0;
            channel.amounts += !onRight && parts_[each].weight > 1 && isNumeric(parts_[each]) &&
                                       !isLabel(parts_[each], size)
                                   ? 1
                                   : 0;
        }
    }

    const TextLines& parts_;
    const std::vector<Rule>& rules_;
    RectIndex index_;
    RectIndex ruleIndex_;
};

} // namespace

TextLines findLines(TextLines given, const std::vector<Rule>& rules, double em) {
    TextLines parts;
    for (TextLine& line : given) {
        cutUp(std::move(line), em, parts);
    }
    // By place, so that the engine's order has no say.
    std::ranges::stable_sort(
        parts, {}, [](const TextLine& part) { return std::pair(part.box.x.from, part.baseline); });
    std::vector<std::optional<std::size_t>> next(parts.size());
    const Joiner joiner(parts, rules);
    for (std::size_t i = 0; i < parts.size(); ++i) {
        next[i] = joiner.nextAfter(i);
    }
    TextLines lines;
    std::vector<bool> taken(parts.size());
    for (std::size_t first = 0; first < parts.size(); ++first) {
        TextLines chain;
        for (std::optional<std::size_t> at = first; at && !taken[*at]; at = next[*at]) {
            taken[*at] = true;
            chain.push_back(std::move(parts[*at]));
        }
        if (!chain.empty()) {
            lines.push_back(joinLines(std::move(chain)));
        }
    }
    std::ranges::stable_sort(lines, {}, &TextLine::baseline);
    return lines;
}

} // namespace cuneiform::layout
