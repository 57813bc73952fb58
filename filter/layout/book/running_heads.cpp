#include "layout/book/running_heads.hpp"

#include "layout/book/running_lines.hpp"
#include "model/letters.hpp"
#include "model/likeness.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// In pages. A head recurs on every second one, and an opening page or a plate may come between.
constexpr std::size_t headReach = 4;
/// In pitches.
constexpr double leastGap = 1.15;
constexpr double sameHeight = 1.5;
constexpr double largestHead = 1.4; // ems
constexpr double largestTypesetHead = 1.25;

template <class Test>
bool anyNear(std::size_t at, std::size_t count, Test holds) {
    for (std::size_t other = at - std::min(at, headReach);
         other < std::min(at + headReach + 1, count); ++other) {
        if (other != at && holds(other)) {
            return true;
        }
    }
    return false;
}

/// The mark at the foot by which a binder orders the sheets, such as "VOL. I. 3", or a number such
/// as "F-9".
bool isSignature(const EdgeRow& row, const PageEdges& page) {
    constexpr std::size_t longest = 8;
    const std::u16string text = row.text();
    const double depth = row.baseline / page.sheet.y.length();
    return keyOf(text).size() <= longest && std::ranges::count_if(text, isLowerCase) < 3 &&
           isDigit(text.back()) &&
           ((depth > 0.95 && row.gap > 2 * sameHeight) ||
            (depth > 0.75 && row.size < 1.1 * page.em &&
             row.words.front().x.from > page.text.from + page.em / 2));
}

class RowJudge {
public:
    RowJudge(const std::vector<PageEdges>& pages, const std::vector<PageFolio>& folios, Edge edge)
        : pages_(pages), folios_(folios), edge_(edge) {}

    std::vector<bool> run() const {
        std::vector<bool> sure(pages_.size());
        for (std::size_t at = 0; at < sure.size(); ++at) {
            const std::optional<EdgeRow>& row = pages_[at].rows.at(edge_);
            sure[at] = (row && row->zoned) || isNumbered(at) || recurs(at);
        }
        std::vector<bool> running = sure;
        for (std::size_t at = 0; at < sure.size(); ++at) {
            const EdgeRow* row = rowOf(at);
            const std::optional<EdgeRow>& last = pages_[at].rows[foot];
            running[at] =
                sure[at] ||
                (edge_ == head
                     ? row != nullptr && anyNear(at, sure.size(),
                                                 [&](std::size_t other) {
                                                     return sure[other] && standsAs(at, other) &&
                                                            row->gap > 0.8 * rowOf(other)->gap;
                                                 })
                     : last &&
                           ((folios_[at].folio && pages_.size() > 1) ||
                            last->gap > 2 * sameHeight) &&
                           isSignature(*last, pages_[at]));
        }
        return running;
    }

private:
    /// Null unless it is set off from the text, and no larger than a head.
    const EdgeRow* rowOf(std::size_t at) const {
        const std::optional<EdgeRow>& row = pages_[at].rows.at(edge_);
        const bool number = row && pages_.size() > 1 && folios_[at].place &&
                            folios_[at].place->count == row->words.size();
        // The titles of slides recur too. Only a measured size needs the wider allowance.
        const double largest = pages_[at].typeset && !number ? largestTypesetHead : largestHead;
        return row && (row->gap > leastGap || number) && row->size < largest * pages_[at].em
                   ? &*row
                   : nullptr;
    }

    bool isNumbered(std::size_t at) const {
        const std::optional<FolioPlace>& place = folios_[at].place;
        return rowOf(at) != nullptr && place && place->edge == edge_;
    }

    bool standsAs(std::size_t at, std::size_t other) const {
        constexpr double sameSize = 1.3;
        const EdgeRow* one = rowOf(at);
        const EdgeRow* two = rowOf(other);
        return one != nullptr && two != nullptr &&
               std::abs(one->baseline - two->baseline) < sameHeight * pages_[at].pitch &&
               ratioOf(one->size, two->size) < sameSize;
    }

    /// Two chapters' first lines are alike too, but other pages start higher than they do.
    bool recurs(std::size_t at) const {
        const auto startsHigher = [&](std::size_t other) {
            return pages_[other].lines > 0 &&
                   pages_[other].top < pages_[at].top - 2 * sameHeight * pages_[at].pitch;
        };
        return anyNear(at, pages_.size(),
                       [&](std::size_t other) {
                           return standsAs(at, other) &&
                                  readAlike(rowOf(at)->text(), rowOf(other)->text());
                       }) &&
               (edge_ == foot ? rowOf(at)->gap > sameHeight && rowOf(at)->text().back() != u'.'
                              : !anyNear(at, pages_.size(), startsHigher));
    }

    const std::vector<PageEdges>& pages_;
    const std::vector<PageFolio>& folios_;
    Edge edge_;
};

/// The rule between a running line and the text.
bool takeRule(double baseline, Edge edge, Evidence& evidence) {
    const double em = evidence.bodySize;
    const Span y =
        edge == head ? Span{baseline, baseline + 1.2 * em} : Span{baseline - 2 * em, baseline};
    return std::erase_if(evidence.rules, [&](const Rule& rule) {
               return rule.level() && y.holds(rule.box.y.middle()) &&
                      rule.box.x.length() > evidence.sheet.x.length() / 2;
           }) > 0;
}

} // namespace

std::vector<PagePlan> planPages(const std::vector<PageEdges>& pages, const Lexicon& lexicon,
                                const FontMetrics& metrics) {
    std::vector<PageFolio> folios = findFolios(pages);
    std::vector<PagePlan> plans(pages.size());
    for (const Edge edge : {head, foot}) {
        const std::vector<bool> running = RowJudge(pages, folios, edge).run();
        std::vector<std::optional<RunningLine>> lines =
            runningLinesOf(pages, folios, running, edge, lexicon, metrics);
        for (std::size_t at = 0; at < pages.size(); ++at) {
            (edge == head ? plans[at].furniture.header : plans[at].furniture.footer) =
                std::move(lines[at]);
            if (const std::optional<EdgeRow>& row = pages[at].rows.at(edge); row && running[at]) {
                plans[at].rows.at(edge) = row->baseline;
            }
        }
    }
    for (std::size_t at = 0, last = 0; at < pages.size(); ++at) {
        plans[at].folio = folios[at].folio;
        plans[at].sheet = pages[at].sheet;
        if (folios[at].folio) {
            plans[at].warning = at > 0 ? faultBetween(folios[last], folios[at]) : std::nullopt;
            last = at;
        }
    }
    return plans;
}

Furniture takeFurniture(const PagePlan& plan, Evidence& evidence, std::array<Rect, 2>& places) {
    // The resolution may have been corrected since.
    const double across = evidence.sheet.x.length() / plan.sheet.x.length();
    const double down = evidence.sheet.y.length() / plan.sheet.y.length();
    Furniture furniture = plan.furniture;
    for (const Edge edge : {head, foot}) {
        std::optional<RunningLine>& line = edge == head ? furniture.header : furniture.footer;
        if (!line) {
            continue;
        }
        line->baseline = Twips::nearest(line->baseline.real() * down);
        for (RunningPart& part : line->parts) {
            part.x = Twips::nearest(part.x.real() * across);
            part.format.size = Twips::nearest(std::round(part.format.size.real() * down / 10) * 10);
        }
        if (const std::optional<double>& row = plan.rows.at(edge)) {
            const Span level = Span{*row * down, *row * down}.widened(0.7 * evidence.bodySize);
            const bool given = std::ranges::any_of(evidence.zones, [&](const Zone& zone) {
                return zone.given && zone.kind == zoneKindOf(edge);
            });
            std::erase_if(evidence.lines, [&](const TextLine& each) {
                const Zone* zone = each.zone;
                const bool taken = level.holds(each.baseline) &&
                                   (!given || (zone != nullptr && zone->kind == zoneKindOf(edge)));
                places.at(edge).include(taken ? each.box : Rect{});
                return taken;
            });
            line->ruled = takeRule(level.middle(), edge, evidence);
        }
    }
    return furniture;
}

} // namespace cuneiform::layout
