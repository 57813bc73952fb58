#include "layout/regions/boxes.hpp"

#include "layout/blocks/blocks.hpp"
#include "layout/regions/columns.hpp"

#include <algorithm>
#include <cmath>

namespace cuneiform::layout {
namespace {

/// In ems: how far apart two rules may end and still make a corner.
constexpr double cornerGap = 0.7;
constexpr double narrowestBox = 4;
constexpr double mostOfThePage = 0.5;
/// A page with more is a form or a drawing.
constexpr std::size_t mostRulesForBoxes = 300;

class Corners {
public:
    Corners(const std::vector<Rule>& rules, double em) : rules_(rules), gap_(cornerGap * em) {}

    /// The outer edge of the box that has this rule for its top.
    std::optional<Rect> boxUnder(const Rule& top) const {
        const Rule* left = plumbFrom(top.box.x.from, top.box.y.middle());
        const Rule* right = plumbFrom(top.box.x.to, top.box.y.middle());
        if (left == nullptr || right == nullptr || !meet(left->box.y.to, right->box.y.to)) {
            return std::nullopt;
        }
        const auto bottom = std::ranges::find_if(rules_, [&](const Rule& rule) {
            return rule.level() && meet(rule.box.y.middle(), left->box.y.to) &&
                   meet(rule.box.x.from, top.box.x.from) && meet(rule.box.x.to, top.box.x.to);
        });
        if (bottom == rules_.end()) {
            return std::nullopt;
        }
        return Rect{{left->box.x.from, right->box.x.to}, {top.box.y.from, bottom->box.y.to}};
    }

private:
    bool meet(double one, double other) const { return std::abs(one - other) < gap_; }

    const Rule* plumbFrom(double x, double y) const {
        const auto found = std::ranges::find_if(rules_, [&](const Rule& rule) {
            return !rule.level() && meet(rule.box.x.middle(), x) && meet(rule.box.y.from, y);
        });
        return found == rules_.end() ? nullptr : &*found;
    }

    const std::vector<Rule>& rules_;
    double gap_;
};

double lettersIn(const std::vector<const TextLine*>& lines) {
    double letters = 0;
    for (const TextLine* line : lines) {
        letters += static_cast<double>(line->weight);
    }
    return letters;
}

/// Nothing if they are not one column of text.
std::optional<Region> oneTextOf(const std::vector<const TextLine*>& lines,
                                const Evidence& evidence) {
    const std::vector<TextBlock> blocks = findBlocks(lines, evidence);
    BlockGroup group;
    for (const TextBlock& block : blocks) {
        group.push_back(&block);
    }
    const BlockColumns found = findColumns(group, evidence.bodySize);
    return found.columns.size() == 1 && found.floats.empty() ? std::optional(textRegionOf(group))
                                                             : std::nullopt;
}

} // namespace

model::Border borderOf(const Rule& rule) {
    constexpr Span widths{5, 120};
    return {rule.twice ? model::BorderStyle::twice : model::BorderStyle::single,
            model::Twips::nearest(
                std::clamp(std::round(rule.thickness() / 5) * 5, widths.from, widths.to)),
            rule.colour};
}

std::vector<Region> takeBoxes(std::vector<const TextLine*>& lines, std::vector<Rule>& rules,
                              const std::vector<Rect>& wholes, const Evidence& evidence) {
    const double em = evidence.bodySize;
    const double all = lettersIn(lines);
    std::vector<Region> boxes;
    const auto take = [&](const Rect& box, const model::Border& border, std::size_t fewestLines) {
        if (std::ranges::any_of(wholes, [&](const Rect& whole) { return whole.intersects(box); })) {
            return;
        }
        const auto isInside = [&](const TextLine* line) { return box.holdsCentreOf(line->box); };
        std::vector<const TextLine*> inside;
        std::ranges::copy_if(lines, std::back_inserter(inside), isInside);
        std::optional<Region> text = inside.size() >= fewestLines && lettersIn(inside) > 0 &&
                                             lettersIn(inside) < mostOfThePage * all
                                         ? oneTextOf(inside, evidence)
                                         : std::nullopt;
        if (text && box.x.holds(text->box.x.from) && box.x.holds(text->box.x.to)) {
            text->box = box;
            text->border = border;
            for (const Tint& tint : evidence.tints) {
                if (tint.box.sharedArea(box) > 0.8 * std::max(box.area(), tint.box.area())) {
                    text->shading = tint.shading();
                }
            }
            boxes.push_back(std::move(*text));
            std::erase_if(lines, isInside);
            std::erase_if(rules, [&](const Rule& rule) {
                return border.visible() && box.widened(cornerGap * em).holdsCentreOf(rule.box);
            });
        }
    };
    for (const Rule& top : rules.size() > mostRulesForBoxes ? std::vector<Rule>() : rules) {
        if (const std::optional<Rect> box = top.level() && top.box.x.length() > narrowestBox * em
                                                ? Corners(rules, em).boxUnder(top)
                                                : std::nullopt) {
            take(*box, borderOf(top), 1);
        }
    }
    // A line or two on a tint are a band, which stays in the text.
    for (const Tint& tint : evidence.tints) {
        take(tint.box, {}, 3);
    }
    return boxes;
}

std::vector<Region> takeSideBars(std::vector<const TextLine*>& lines, const Evidence& evidence) {
    constexpr double shortest = 15; // ems
    const double em = evidence.bodySize;
    std::vector<Region> bars;
    for (const Tint& tint : evidence.tints) {
        const auto touches = [&](const Rect& box) {
            return box.intersects(tint.box.widened(em / 2));
        };
        if (tint.box.y.length() < std::max(shortest * em, tint.box.x.length()) ||
            std::ranges::count_if(evidence.tints, touches, &Tint::box) > 1 ||
            std::ranges::any_of(evidence.rules, touches, &Rule::box) ||
            std::ranges::any_of(evidence.figures, touches, &Figure::box)) {
            continue;
        }
        const auto isInside = [&](const TextLine* line) {
            return tint.box.holdsCentreOf(line->box);
        };
        std::vector<const TextLine*> inside;
        std::ranges::copy_if(lines, std::back_inserter(inside), isInside);
        if (std::optional<Region> text =
                !inside.empty() && lettersIn(inside) < mostOfThePage * lettersIn(lines)
                    ? oneTextOf(inside, evidence)
                    : std::nullopt) {
            text->box = tint.box;
            text->border = model::Border{};
            text->shading = tint.shading();
            bars.push_back(std::move(*text));
            std::erase_if(lines, isInside);
        }
    }
    return bars;
}

} // namespace cuneiform::layout
