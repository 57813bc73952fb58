#include "layout/evidence/figures/drawings.hpp"

#include "layout/evidence/figures/table_text.hpp"
#include "layout/evidence/ink/rules.hpp"
#include "layout/evidence/specks.hpp"
#include "layout/evidence/wording.hpp"
#include "layout/geometry/rect_index.hpp"

#include <algorithm>

namespace cuneiform::layout {
namespace {

/// Gaps between the parts of one picture, in ems.
constexpr double widestGapInDrawing = 1.3;
constexpr double widestGapInChart = 3.5;
constexpr double furthestLabel = 1.8;

double gapBetween(const Rect& one, const Rect& other) {
    return std::max(-one.x.overlap(other.x), -one.y.overlap(other.y));
}

class DrawingGatherer {
public:
    DrawingGatherer(const std::vector<Blob>& blobs, const std::vector<bool>& own,
                    const Evidence& evidence)
        : em_(evidence.bodySize), clean_(evidence.clean) {
        const std::vector<bool> tabular = findTableText(evidence, blobs);
        for (std::size_t at = 0; at < own.size(); ++at) {
            const TextLine& line = evidence.lines[at];
            cells_.insert(cells_.end(), tabular[at] ? 1 : 0, line.core());
            if (own[at]) {
                text_.push_back(&line);
            } else {
                parts_.push_back(
                    {line.box,
                     (isCredible(line, em_) && !isGarbled(line, evidence)) || isNumeric(line)
                         ? Kind::label
                         : Kind::mark,
                     isNumeric(line)});
            }
        }
        for (const Blob& blob : blobs) {
            parts_.push_back({blob.box, Kind::mark});
        }
        // A frame or a pair of axes is taken whole, or not at all.
        for (const std::vector<Rule>& set : touchingSetsOf(evidence.rules, em_)) {
            parts_.push_back({outlineOf(set), Kind::lines});
        }
        for (const Tint& tint : evidence.tints) {
            parts_.push_back({tint.box, Kind::lines});
        }
    }

    std::vector<Drawing> gather(std::vector<Drawing> seeds) {
        for (Drawing& seed : seeds) {
            // On a scan, a small seed may be dirt, an initial or a row of dots, and takes no words.
            seed.isBehindText =
                liesBehindText(seed.box) ||
                (!clean_ && std::min(seed.box.x.length(), seed.box.y.length()) < 6 * em_);
            if (seed.isPhotograph && !seed.isBehindText) {
                photographs_.push_back(seed.box);
            }
        }
        std::vector<Drawing> drawings;
        for (Drawing& seed : seeds) {
            const auto holdsSeed = [&](const Drawing& other) {
                return !other.isBehindText && other.box.sharedArea(seed.box) > seed.box.area() / 2;
            };
            if (std::ranges::any_of(drawings, holdsSeed)) {
                continue;
            }
            if (!seed.isPhotograph && !seed.isBehindText) {
                while (grow(seed.box)) {
                }
                std::erase_if(drawings, [&](const Drawing& other) {
                    return !other.isBehindText &&
                           other.box.intersects(seed.box.widened(-em_ / 2)) &&
                           takeIn(other.box, seed.box);
                });
            }
            drawings.push_back(seed);
        }
        return drawings;
    }

private:
    enum class Kind : std::uint8_t { mark, lines, label };

    struct Part {
        Rect box;
        Kind kind = Kind::mark;
        bool numeric = false;
    };

    /// It has too many words for a drawing, and is more likely a table.
    bool isCrowded(const Rect& box) const {
        constexpr std::size_t fewest = 8;
        constexpr double mostCover = 0.14;
        double cover = 0;
        for (const Part& part : parts_) {
            cover += part.kind == Kind::label ? box.sharedArea(part.box) : 0;
        }
        return cover > mostCover * box.area() && countIn(box, Kind::label) >= fewest;
    }

    /// As on a map, where a larger one is no title. The short lines of a slide start under each
    /// other.
    bool holdsScatteredNames(const Rect& box) const {
        constexpr std::size_t fewest = 6;
        std::vector<double> starts;
        for (const Part& part : parts_) {
            starts.insert(starts.end(),
                          part.kind == Kind::label && box.holdsCentreOf(part.box) ? 1 : 0,
                          part.box.x.from);
        }
        return starts.size() >= fewest && largestCluster(starts, em_ / 2) * 3 <= starts.size();
    }

    /// Small type in a picture belongs to it, as in a map or a picture of a screen.
    bool liesBehindText(const Rect& box) const {
        const bool named = holdsScatteredNames(box);
        return isCrowded(box) || std::ranges::any_of(text_, [&](const TextLine* line) {
                   const bool isName = named && line->words.size() <= 2 && line->size < 2 * em_ &&
                                       line->zone == nullptr;
                   return box.sharedArea(line->box) > line->box.area() / 2 && !isName &&
                          (line->size > 0.85 * em_ || line->zone != nullptr);
               });
    }

    /// False if the picture would then cover more of the page's own text, or cut a photograph.
    bool takeIn(const Rect& part, Rect& box) const {
        Rect grown = box;
        grown.include(part);
        const auto isNewlyCovered = [&](const Rect& other) {
            return grown.sharedArea(other) > box.sharedArea(other) + other.area() / 8;
        };
        if (std::ranges::any_of(text_, isNewlyCovered, &TextLine::core) ||
            std::ranges::any_of(cells_, isNewlyCovered) || isCrowded(grown) ||
            (!isChart(box) && std::ranges::any_of(photographs_, isNewlyCovered))) {
            return false;
        }
        box = grown;
        return true;
    }

    std::size_t countIn(const Rect& box, Kind kind, bool numbersOnly = false) const {
        return std::ranges::count_if(parts_, [&](const Part& part) {
            return part.kind == kind && (part.numeric || !numbersOnly) &&
                   box.holdsCentreOf(part.box);
        });
    }

    /// An icon beside a paragraph has no labels, and a chart or a diagram has several.
    bool isChart(const Rect& box) const {
        const Rect near = box.widened(2 * furthestLabel * em_);
        return std::max(box.x.length(), box.y.length()) > 5 * em_ &&
               (countIn(near, Kind::label, true) >= 3 || countIn(box, Kind::label) >= 2 ||
                (countIn(box, Kind::lines) > 0 && countIn(near, Kind::label) >= 3));
    }

    bool belongs(const Part& part, const Rect& box, bool chart) const {
        const double gap = gapBetween(part.box, box) / em_;
        if (part.kind == Kind::label) {
            return box.holdsCentreOf(part.box) || (chart && gap < furthestLabel);
        }
        if (part.kind == Kind::lines) {
            // A rule across the page only passes by, but an axis or a frame touches.
            const bool alongside = box.x.length() * 2 > part.box.x.length() &&
                                   box.y.length() * 2 > part.box.y.length();
            const bool mostlyInside =
                box.widened(2 * em_).sharedArea(part.box) > 0.6 * part.box.area();
            return (gap < 0.15 && (clean_ || mostlyInside)) ||
                   (alongside && clean_ && gap < (chart ? widestGapInChart : widestGapInDrawing));
        }
        return gap < (chart && clean_ ? widestGapInChart : widestGapInDrawing);
    }

    bool grow(Rect& box) const {
        const double before = box.area();
        const bool chart = isChart(box);
        for (const Part& part : parts_) {
            if (box.sharedArea(part.box) < 0.999 * part.box.area() && belongs(part, box, chart)) {
                takeIn(part.box, box);
            }
        }
        return box.area() > before;
    }

    double em_;
    bool clean_;
    std::vector<const TextLine*> text_;
    std::vector<Rect> cells_; ///< of likely tables
    std::vector<Part> parts_;
    std::vector<Rect> photographs_;
};

} // namespace

bool isSeed(const Blob& blob, double em) {
    constexpr double solid = 0.85;
    return (blob.shortSide() > 1.6 * em && blob.longSide() > 2.5 * em) ||
           (blob.shortSide() > em / 2 && blob.longSide() > 12 * em) ||
           (blob.cover > solid && blob.shortSide() > em / 3 && blob.longSide() > 3 * em);
}

std::vector<Rect> hatchingsIn(const Evidence& evidence) {
    constexpr std::ptrdiff_t fewestStrokes = 12;
    constexpr double mostText = 0.04;
    std::vector<Rect> boxes;
    for (const std::vector<Rule>& set : touchingSetsOf(evidence.rules, evidence.bodySize)) {
        if (std::ssize(set) < fewestStrokes) {
            continue;
        }
        const Rect box = outlineOf(set);
        const auto strokes = std::ranges::count_if(set, [&](const Rule& rule) {
            return rule.level() &&
                   rule.box.x.length() < std::min(box.x.length() / 4, 6 * evidence.bodySize);
        });
        double text = 0;
        for (const TextLine& line : evidence.lines) {
            text += isCredible(line, evidence.bodySize) ? line.box.sharedArea(box) : 0;
        }
        std::vector<double> places;
        for (const Rule& rule : set) {
            places.insert(places.end(), rule.level() ? 0 : 1, rule.box.x.middle());
        }
        std::ranges::sort(places);
        std::ptrdiff_t bars = 0; // closer together than any columns are
        for (std::size_t at = 1; at < places.size(); ++at) {
            bars += Span{0.4, 1.1}.holds((places[at] - places[at - 1]) / evidence.bodySize) ? 1 : 0;
        }
        if (std::max(strokes, bars) >= fewestStrokes &&
            text < (bars >= fewestStrokes ? 2 : 1) * mostText * box.area()) {
            boxes.push_back(box);
        }
    }
    return boxes;
}

std::vector<Drawing> gatherDrawings(std::vector<Drawing> seeds, const std::vector<Blob>& blobs,
                                    const std::vector<bool>& own, const Evidence& evidence) {
    return DrawingGatherer(blobs, own, evidence).gather(std::move(seeds));
}

} // namespace cuneiform::layout
