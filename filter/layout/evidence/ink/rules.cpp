#include "layout/evidence/ink/rules.hpp"

#include "layout/geometry/rect_index.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <map>

namespace cuneiform::layout {
namespace {

using namespace model;

/// Lengths are in ems of the body text. No stroke of a letter is as long as the first.
constexpr double shortestRun = 1.05;
constexpr double shortestLevel = 2;
constexpr double shortestPlumb = 1.4;
constexpr double thickest = 0.4;
constexpr double displayType = 2.5;
constexpr double widestBreak = 0.6;
constexpr double widestDouble = 0.35;
/// What lies this near the scan's edge is the edge of the paper.
constexpr double sheetEdgeZone = 0.7;

/// Runs that touch, in pixels.
struct Stroke {
    Span along;
    Span across;
    double area = 0;
    std::vector<InkRun> runs;
};

/// In pixels, at its thickest place.
int greatestThicknessOf(const Stroke& stroke) {
    std::map<int, int> steps;
    for (const InkRun& run : stroke.runs) {
        ++steps[run.from];
        --steps[run.to];
    }
    int thickness = 0;
    int greatest = 0;
    for (const auto& [at, step] : steps) {
        greatest = std::max(greatest, thickness += step);
    }
    return greatest;
}

std::vector<Stroke> strokesOf(const std::vector<InkRun>& runs) {
    boost::disjoint_sets_with_storage<> sets(runs.size());
    std::size_t first = 0; // of the runs in the row before that may still touch
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const InkRun& run = runs[i];
        while (std::pair(runs[first].across, runs[first].to) <
               std::pair(run.across - 1, run.from)) {
            ++first;
        }
        for (std::size_t other = first;
             runs[other].across < run.across && runs[other].from <= run.to; ++other) {
            sets.union_set(i, other);
        }
    }
    std::map<std::size_t, Stroke> bySet;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        Stroke& stroke = bySet[sets.find_set(i)];
        stroke.along.include({1.0 * runs[i].from, 1.0 * runs[i].to});
        stroke.across.include({1.0 * runs[i].across, runs[i].across + 1.0});
        stroke.area += runs[i].to - runs[i].from;
        stroke.runs.push_back(runs[i]);
    }
    std::vector<Stroke> strokes;
    strokes.reserve(bySet.size());
    for (auto& [set, stroke] : bySet) {
        strokes.push_back(std::move(stroke));
    }
    return strokes;
}

/// Finds the rules of one direction.
class RuleFinder {
public:
    RuleFinder(bool level, const Evidence& evidence, const Upright& upright)
        : level_(level), along_(level ? &Rect::x : &Rect::y), across_(level ? &Rect::y : &Rect::x),
          em_(evidence.bodySize), clean_(evidence.clean), upright_(upright) {
        for (const TextLine& line : evidence.lines) {
            addWords(line);
            if (line.weight > 2 && line.size > displayType * em_) {
                // The engine leaves letters of large type unread, and their strokes are as long as
                // rules.
                words_.push_back({line.box.x.widened(line.size / 2),
                                  {line.baseline - 0.85 * line.size, line.baseline}});
            }
        }
    }

    /// @param erased gains the pixels of what is found
    std::vector<Rule> find(const Ink& ink, std::vector<PixelBox>& erased) const {
        constexpr double steepest = 0.1;
        const RectIndex words(words_);
        std::vector<Rule> rules;
        for (const Stroke& stroke :
             strokesOf(level_ ? ink.levelRuns(pixelsOf(upright_.pixelsAcross(shortestRun * em_)))
                              : ink.plumbRuns(pixelsOf(upright_.pixelsDown(shortestRun * em_))))) {
            const double thickness = stroke.area / stroke.along.length();
            const Rect box =
                upright_(boxOf(stroke.along, {stroke.across.middle() - thickness / 2,
                                              stroke.across.middle() + thickness / 2 + 0.5}));
            const bool inWord = std::ranges::any_of(words.meeting(box), [&](std::size_t each) {
                return (words_[each].*along_).overlap(box.*along_) >
                           (level_ ? 0.9 : 0.7) * (box.*along_).length() &&
                       (words_[each].*across_)
                           .widened(level_ ? -em_ / 8 : 0)
                           .holds((box.*across_).middle());
            });
            // On a scan that is a blot, and on a clean page a bar that stands on its axis.
            const bool swells =
                clean_ && greatestThicknessOf(stroke) > upright_.pixelsDown(thickest * em_);
            if (!inWord && !swells && (box.*across_).length() < thickest * em_ &&
                stroke.across.length() < 2 * thickness + steepest * stroke.along.length()) {
                rules.push_back({box});
                if ((box.*along_).length() < shortestLevel * em_ || isStout(box)) {
                    continue; // its ink may as well be a drawing's
                }
                for (const InkRun& run : stroke.runs) {
                    erased.push_back(boxOf(Span{1.0 * run.from, 1.0 * run.to}.widened(2),
                                           Span{1.0 * run.across, run.across + 1.0}.widened(2)));
                }
            }
        }
        rules = joined(std::move(rules));
        std::erase_if(rules, [&](const Rule& rule) {
            return (rule.box.*along_).length() < (level_ ? shortestLevel : shortestPlumb) * em_ ||
                   isStout(rule.box);
        });
        return rules;
    }

private:
    /// As the stem of a heavy letter is, which the engine may have left unread.
    bool isStout(const Rect& box) const {
        constexpr double leastSlender = 6;
        return (box.*along_).length() < leastSlender * (box.*across_).length();
    }

    /// Chinese strokes fill their squares, and join those of the next sign.
    void addWords(const TextLine& line) {
        Rect stretch;
        std::size_t weight = 0;
        for (auto word = line.words.begin(); word != line.words.end(); ++word) {
            stretch.include(word->box);
            weight += word->weight();
            if (word + 1 == line.words.end() || !(word + 1)->runsOn()) {
                words_.insert(words_.end(), weight > 1 ? 1 : 0, stretch);
                stretch = {};
                weight = 0;
            }
        }
    }

    static int pixelsOf(double pixels) { return static_cast<int>(std::clamp(pixels, 8.0, 1000.0)); }

    PixelBox boxOf(Span along, Span across) const {
        return level_ ? pixelBoxOf(along.from, across.from, along.to, across.to)
                      : pixelBoxOf(across.from, along.from, across.to, along.to);
    }

    /// Makes one of the parts of a broken rule, and of the two lines of a double one.
    std::vector<Rule> joined(std::vector<Rule> parts) const {
        std::ranges::sort(parts, {}, [&](const Rule& rule) { return (rule.box.*along_).from; });
        const RectIndex index(boxesOf(parts, &Rule::box));
        std::vector<Rule> rules;
        std::vector<std::size_t> homes(parts.size());
        for (std::size_t i = 0; i < parts.size(); ++i) {
            const Rect& box = parts[i].box;
            Rect window;
            window.*along_ = (box.*along_).widened(widestBreak * em_);
            window.*across_ = (box.*across_).widened(widestDouble * em_);
            const std::vector<std::size_t> near = index.meeting(window);
            if (near.empty() || near.front() >= i) {
                homes[i] = rules.size();
                rules.push_back(parts[i]);
                continue;
            }
            Rule& rule = rules[homes[i] = homes[near.front()]];
            rule.twice = rule.twice || (parts[near.front()].box.*along_).overlap(box.*along_) >
                                           shortestLevel * em_;
            if ((box.*along_).length() > (rule.box.*along_).length()) {
                rule.box.*across_ = box.*across_;
            }
            (rule.box.*along_).include(box.*along_);
        }
        return rules;
    }

    bool level_;
    Span Rect::*along_;
    Span Rect::*across_;
    double em_;
    bool clean_;
    const Upright& upright_;
    std::vector<Rect> words_;
};

} // namespace

std::vector<Rule> takeRules(Ink& ink, const Evidence& evidence, const Upright& upright) {
    std::vector<PixelBox> erased;
    std::vector<Rule> rules = RuleFinder(true, evidence, upright).find(ink, erased);
    std::ranges::move(RuleFinder(false, evidence, upright).find(ink, erased),
                      std::back_inserter(rules));
    for (const PixelBox& box : erased) {
        ink.erase(box);
    }
    return rules;
}

void colourRules(std::vector<Rule>& rules, const images::Bitmap& scan, const Grounds& grounds,
                 const Upright& upright) {
    constexpr int samples = 7;
    constexpr int plainHue = 70;
    constexpr int darkestGrey = 64;
    for (Rule& rule : rules) {
        const PixelBox box = upright.onScan(rule.box);
        const Colour ground = grounds.under(box);
        const auto strength = [&](Colour colour) { return distanceBetween(colour, ground); };
        std::array<Colour, samples> colours{};
        for (int i = 0; i < samples; ++i) {
            const int along = (rule.level() ? box.width : box.height) * (i + 1) / (samples + 1);
            colours.at(i) = ground;
            for (int across = -1; across <= (rule.level() ? box.height : box.width); ++across) {
                colours.at(i) = std::ranges::max(
                    colours.at(i),
                    images::colourOf(rule.level() ? scan.at(box.x + along, box.y + across)
                                                  : scan.at(box.x + across, box.y + along)),
                    {}, strength);
            }
        }
        std::ranges::sort(colours, {}, strength);
        const Colour colour = colours[samples / 2];
        if (images::chromaOf(colour) > plainHue ||
            (grounds.clean && images::lightOf(colour) > darkestGrey)) {
            rule.colour = colour;
        }
        // The blurred edge of a fill passes for a thin line.
        rule.printed = std::ranges::none_of(grounds.fills, [&](const Grounds::Fill& fill) {
            return std::min(box.width, box.height) <= 2 &&
                   upright(fill.box).widened(2 * rule.thickness()).intersects(rule.box) &&
                   !upright(fill.box).widened(-2 * rule.thickness()).intersects(rule.box) &&
                   distanceBetween(colour, grounds.paper) <=
                       distanceBetween(fill.colour, grounds.paper) &&
                   distanceBetween(colour, fill.colour) <=
                       distanceBetween(fill.colour, grounds.paper);
        });
    }
    std::erase_if(rules, [](const Rule& rule) { return !rule.printed; });
}

std::vector<Rule> withoutStated(std::vector<Rule> rules, const Evidence& evidence) {
    const double em = evidence.bodySize;
    std::vector<Rect> stated = boxesOf(evidence.figures, &Figure::box);
    for (const TextLine& line : evidence.lines) {
        const ParagraphFormat& format = line.stated->format;
        if (anyVisible(format.borders) || format.shading.black > 0) {
            stated.push_back(line.box.widened(em));
        }
    }
    const RectIndex index(stated);
    std::erase_if(rules, [&](const Rule& rule) {
        return !evidence.sheet.widened(-sheetEdgeZone * em).holdsCentreOf(rule.box) ||
               std::ranges::any_of(index.meeting(rule.box.widened(em)), [&](std::size_t each) {
                   return stated[each].widened(em / 2).holdsCentreOf(rule.box);
               });
    });
    return rules;
}

bool formGridIn(const std::vector<Rule>& rules, const Rect& box) {
    constexpr double across = 0.7;
    constexpr int fewest = 3;
    const auto count = [&](bool level) {
        return std::ranges::count_if(rules, [&](const Rule& rule) {
            const Span length = level ? box.x : box.y;
            return rule.level() == level && box.widened(rule.thickness()).holdsCentreOf(rule.box) &&
                   length.overlap(level ? rule.box.x : rule.box.y) > across * length.length();
        });
    };
    return count(true) > fewest && count(false) >= fewest;
}

std::vector<std::vector<Rule>> touchingSetsOf(const std::vector<Rule>& rules, double em) {
    const RectIndex index(boxesOf(rules, &Rule::box));
    boost::disjoint_sets_with_storage<> sets(rules.size());
    for (std::size_t i = 0; i < rules.size(); ++i) {
        for (const std::size_t other : index.meeting(rules[i].box.widened(em / 4))) {
            sets.union_set(i, other);
        }
    }
    std::map<std::size_t, std::vector<Rule>> touching;
    for (std::size_t i = 0; i < rules.size(); ++i) {
        touching[sets.find_set(i)].push_back(rules[i]);
    }
    std::vector<std::vector<Rule>> groups;
    groups.reserve(touching.size());
    for (auto& [set, group] : touching) {
        groups.push_back(std::move(group));
    }
    return groups;
}

Rect outlineOf(const std::vector<Rule>& rules) {
    Rect box;
    for (const Rule& rule : rules) {
        box.include(rule.box);
    }
    return box;
}

std::vector<Rect> gridsOf(const std::vector<Rule>& rules, double em) {
    std::vector<Rect> grids;
    for (const std::vector<Rule>& group : touchingSetsOf(rules, em)) {
        if (const Rect box = outlineOf(group); formGridIn(group, box)) {
            grids.push_back(box);
        }
    }
    return grids;
}

} // namespace cuneiform::layout
