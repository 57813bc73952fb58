#include "layout/regions/bands.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/geometry/rect_index.hpp"

#include <numeric>

namespace cuneiform::layout {
namespace {

/// In pitches, between the cores of lines. A wider gap may end the columns.
constexpr double widestPause = 2.6;
/// A line further than this under the columns is a footer, or the next band's heading.
constexpr double footerGap = 1.25;

/// Blocks between two places where nothing crosses the page.
using Strip = BlockGroup;

std::vector<Strip> stripsOf(BlockGroup blocks) {
    std::ranges::stable_sort(blocks, {}, [](const TextBlock* block) { return block->box.y.from; });
    std::vector<Strip> strips;
    double reach = 0;
    for (const TextBlock* block : blocks) {
        if (strips.empty() || block->box.y.from > reach) {
            strips.emplace_back();
            reach = block->box.y.to;
        }
        strips.back().push_back(block);
        reach = std::max(reach, block->box.y.to);
    }
    return strips;
}

bool hasColumnarText(const BlockGroup& group) {
    return std::ranges::any_of(group, &TextBlock::columnar);
}

/// 1 if a sentence runs from the one's prose into the other's, -1 if one is left hanging.
int continuityOf(const BlockGroup& from, const BlockGroup& to) {
    const TextBlock* last = nullptr;
    const TextBlock* first = nullptr;
    for (const TextBlock* block : from) {
        last = block->prose && (last == nullptr || block->box.y.to > last->box.y.to) ? block : last;
    }
    for (const TextBlock* block : to) {
        first = !block->whole && (first == nullptr || block->box.y.from < first->box.y.from)
                    ? block
                    : first;
    }
    if (last == nullptr || first == nullptr) {
        return 0;
    }
    const bool unfinished = !endsSentence(*last->lines.back());
    if (unfinished != startsInLowerCase(*first->lines.front())) {
        return -1;
    }
    return unfinished ? 1 : 0;
}

/// Above 0 if the text reads better down each column and over the gap than across and then down.
int leadOfReadingDown(const std::vector<BlockGroup>& upper, const std::vector<BlockGroup>& lower) {
    if (upper.size() != lower.size()) {
        return 0;
    }
    int lead = -continuityOf(upper.back(), lower.front());
    for (std::size_t i = 0; i < upper.size(); ++i) {
        lead += continuityOf(upper[i], lower[i]);
        if (i > 0) {
            lead += continuityOf(lower[i - 1], upper[i]) - continuityOf(upper[i - 1], upper[i]) -
                    continuityOf(lower[i - 1], lower[i]);
        }
    }
    return lead;
}

struct Band {
    std::vector<Strip> strips;
    BlockColumns found;

    std::size_t count() const { return found.columns.size(); }
    BlockGroup all() const {
        return std::accumulate(strips.begin(), strips.end(), BlockGroup{}, joined);
    }
};

class BandFinder {
public:
    explicit BandFinder(const Evidence& evidence)
        : em_(evidence.bodySize), pitch_(evidence.pitch),
          figures_(boxesOf(evidence.figures, &Figure::box)) {}

    void add(const Strip& strip) {
        Band band = bandOf({strip});
        if (!bands_.empty() && bands_.back().count() > 1) {
            if (std::optional<Band> whole = joinedIfAlike(bands_.back(), band);
                whole && carriesOn(bands_.back(), band)) {
                bands_.back() = std::move(*whole);
                return;
            }
            releaseFooters();
        }
        while (band.count() > 1 && !bands_.empty() && bands_.back().count() == 1) {
            const bool runsIn = runsIntoFirstColumn(bands_.back(), band);
            std::optional<Band> whole =
                joinedIfAlike(bands_.back(), band, runsIn || headsColumns(bands_.back()));
            if (!whole || !(runsIn || opens(bands_.back(), *whole, band))) {
                break;
            }
            band = std::move(*whole);
            bands_.pop_back();
        }
        bands_.push_back(std::move(band));
    }

    std::vector<BlockColumns> take() {
        releaseFooters();
        std::vector<BlockColumns> result;
        for (std::size_t i = 0; i < bands_.size(); ++i) {
            while (readsPastWhatFollows(i)) {
            }
            BlockColumns& found = bands_[i].found;
            floatWhatHangsUnderFloats(found);
            if (found.columns.size() == 1 && !result.empty() && result.back().columns.size() == 1) {
                BlockColumns& last = result.back();
                last = {{joined(std::move(last.columns[0]), found.columns[0])},
                        joined(std::move(last.floats), found.floats)};
            } else {
                result.push_back(std::move(found));
            }
        }
        return result;
    }

private:
    Band bandOf(std::vector<Strip> strips) const {
        Band band{std::move(strips)};
        band.found = findColumns(band.all(), em_);
        return band;
    }

    double gapBetween(const Strip& upper, const Strip& lower) const {
        return (boxOf(lower).y.from - boxOf(upper).y.to) / pitch_;
    }

    /// Nothing if that would cost a column, or make more float.
    std::optional<Band> joinedIfAlike(const Band& upper, const Band& lower,
                                      bool upperMayFloat = false) const {
        std::vector<Strip> strips = upper.strips;
        strips.insert(strips.end(), lower.strips.begin(), lower.strips.end());
        Band whole = bandOf(std::move(strips));
        const bool alike = whole.count() == std::max(upper.count(), lower.count()) &&
                           weightOf(whole.found.floats) <=
                               weightOf(upperMayFloat ? upper.all() : upper.found.floats) +
                                   weightOf(lower.found.floats) &&
                           !widensAColumn(whole, upper.count() > lower.count() ? upper : lower);
        return alike ? std::optional(std::move(whole)) : std::nullopt;
    }

    /// A heading over several columns may be short enough to meet only one of them.
    bool widensAColumn(const Band& whole, const Band& band) const {
        const std::vector<BlockGroup>& columns = whole.found.columns;
        for (std::size_t i = 1; i < columns.size(); ++i) {
            const double gutter =
                boxOf(band.found.columns[i]).x.from - boxOf(band.found.columns[i - 1]).x.to;
            const double left = boxOf(columns[i]).x.from - boxOf(columns[i - 1]).x.to;
            if (left < std::min(gutter / 3, em_ / 2)) {
                return true;
            }
        }
        return false;
    }

    /// Headlines side by side, as in a newspaper, each belong to the columns under them.
    bool headsColumns(const Band& band) const {
        constexpr double headline = 1.3; // ems
        const BlockGroup blocks = band.all();
        return bands_.size() > 1 && std::ranges::any_of(blocks, [&](const TextBlock* one) {
                   return std::ranges::any_of(blocks, [&](const TextBlock* other) {
                       return std::min(one->size, other->size) > headline * em_ &&
                              one->box.x.to < other->box.x.from - em_ &&
                              one->box.y.overlap(other->box.y) > 0 &&
                              ratioOf(one->size, other->size) > headline;
                   });
               });
    }

    /// The first column may start above the others, beside their headline.
    bool runsIntoFirstColumn(const Band& above, const Band& band) const {
        const BlockGroup& column = band.found.columns.front();
        const Span x = boxOf(column).x.widened(em_);
        const TextBlock* first =
            std::ranges::min(column, {}, [](const TextBlock* block) { return block->box.y.from; });
        return !first->whole && std::ranges::any_of(above.all(), [&](const TextBlock* block) {
            return !block->whole && x.holds(block->box.x.from) && x.holds(block->box.x.to) &&
                   first->box.y.from - block->box.y.to < pitch_ &&
                   sentenceRunsOn(*block->lines.back(), *first->lines.front());
        });
    }

    bool carriesOn(const Band& band, const Band& next) const {
        return gapBetween(band.strips.back(), next.strips.front()) < widestPause ||
               leadOfReadingDown(band.found.columns, next.found.columns) > 0;
    }

    /// Whether `above` is the start of a column other than the first, and no running head.
    bool opens(const Band& above, const Band& whole, const Band& band) const {
        const Strip& strip = above.strips.back();
        const double firstColumnEnd = boxOf(whole.found.columns.front()).x.to;
        const auto opensFirstColumn = [&](const Rect& figure) {
            return figure.x.to < firstColumnEnd + em_ && figure.y.overlap(boxOf(strip).y) > 0 &&
                   figure.y.to > boxOf(band.strips.front()).y.from + pitch_;
        };
        return gapBetween(strip, band.strips.front()) < widestPause &&
               boxOf(strip).x.to > firstColumnEnd &&
               (bands_.size() > 1 || hasColumnarText(strip) ||
                std::ranges::any_of(figures_, opensFirstColumn));
    }

    void releaseFooters() {
        if (bands_.empty() || bands_.back().count() == 1) {
            return;
        }
        std::vector<Strip> strips = bands_.back().strips;
        std::size_t kept = strips.size();
        for (std::size_t i = strips.size() - 1;
             i > 0 && !hasColumnarText(strips[i]) && boxOf(strips[i]).y.length() < pitch_ + em_;
             --i) {
            const bool sentence = std::ranges::any_of(strips[i], [](const TextBlock* block) {
                return block->lines.size() > 1 && endsSentence(*block->lines.back());
            });
            if (sentence) {
                break;
            }
            kept = gapBetween(strips[i - 1], strips[i]) > footerGap ? i : kept;
        }
        if (kept < strips.size()) {
            bands_.back() =
                bandOf({strips.begin(), strips.begin() + static_cast<std::ptrdiff_t>(kept)});
            for (const Strip& strip : std::span(strips).subspan(kept)) {
                bands_.push_back(bandOf({strip}));
            }
        }
    }

    /// A pull quote or caption across the columns floats, if the story goes on under it.
    bool readsPastWhatFollows(std::size_t at) {
        BlockGroup between;
        std::size_t next = at + 1;
        for (; bands_[at].count() > 1 && next < bands_.size() && bands_[next].count() == 1;
             ++next) {
            between = joined(std::move(between), bands_[next].all());
        }
        if (between.empty() || next == bands_.size() ||
            leadOfReadingDown(bands_[at].found.columns, bands_[next].found.columns) <= 1) {
            return false;
        }
        std::optional<Band> whole = joinedIfAlike(bands_[at], bands_[next]);
        if (!whole) {
            return false;
        }
        whole->strips.push_back(between);
        whole->found.floats = joined(std::move(whole->found.floats), between);
        bands_[at] = std::move(*whole);
        bands_.erase(bands_.begin() + static_cast<std::ptrdiff_t>(at) + 1,
                     bands_.begin() + static_cast<std::ptrdiff_t>(next) + 1);
        return true;
    }

    /// An advertisement or a box at the foot of some columns is no part of the story above it.
    void floatWhatHangsUnderFloats(BlockColumns& found) const {
        constexpr double sameSize = 1.08;
        for (const TextBlock* heading : BlockGroup(found.floats)) {
            const auto under = [&](const TextBlock* block) {
                return block->box.y.from > heading->box.y.from;
            };
            std::vector<BlockGroup*> covered;
            bool story = false;
            for (BlockGroup& column : found.columns) {
                if (const Span x = boxOf(column).x; x.overlap(heading->box.x) > x.length() / 2) {
                    covered.push_back(&column);
                    story = story || std::ranges::all_of(column, under) ||
                            std::ranges::any_of(column, [&](const TextBlock* block) {
                                return under(block) &&
                                       (block->whole ||
                                        (block->prose && ratioOf(block->size, em_) < sameSize));
                            });
                }
            }
            for (BlockGroup* column :
                 covered.size() > 1 && !story ? covered : std::vector<BlockGroup*>()) {
                std::ranges::copy_if(*column, std::back_inserter(found.floats), under);
                std::erase_if(*column, under);
            }
        }
    }

    double em_;
    double pitch_;
    std::vector<Rect> figures_;
    std::vector<Band> bands_;
};

} // namespace

std::vector<BlockColumns> findBands(const BlockGroup& blocks, const Evidence& evidence) {
    BandFinder finder(evidence);
    for (const Strip& strip : stripsOf(blocks)) {
        finder.add(strip);
    }
    return finder.take();
}

} // namespace cuneiform::layout
