#include "layout/regions/columns.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/geometry/rect_index.hpp"

#include <set>

namespace cuneiform::layout {
namespace {

/// Lengths are in ems of the body text.
constexpr double mostIntrusion = 0.4;
constexpr double narrowestColumn = 7;
constexpr double sameBaseline = 0.3;

/// A stretch of the page's width that blocks stand in.
struct Lane {
    Span x;
    BlockGroup blocks;
    bool columnar = false;

    void add(const Lane& other) {
        x.include(other.x);
        blocks.insert(blocks.end(), other.blocks.begin(), other.blocks.end());
        columnar = columnar || other.columnar;
    }
};

std::vector<Lane> lanesOf(const BlockGroup& blocks, double em, BlockGroup& floats) {
    std::vector<Lane> lanes;
    for (const TextBlock* block : blocks) {
        const auto meets = [&](const Lane& lane) {
            return lane.x.overlap(block->box.x) >
                   std::min({mostIntrusion * em, block->box.x.length() / 2, lane.x.length() / 2});
        };
        const auto firstMet = std::partition(lanes.begin(), lanes.end(), std::not_fn(meets));
        const std::span<Lane> met(firstMet, lanes.end());
        if (std::ranges::count(met, true, &Lane::columnar) > 1) {
            floats.push_back(block);
            continue;
        }
        Lane lane = met.empty() ? Lane{} : std::move(met.front());
        for (const Lane& other : met.subspan(met.empty() ? 0 : 1)) {
            lane.add(other);
        }
        lane.add({block->box.x, {block}, block->columnar});
        lanes.erase(firstMet, lanes.end());
        lanes.push_back(std::move(lane));
    }
    std::ranges::sort(lanes, {}, [](const Lane& lane) { return lane.x.from; });
    return lanes;
}

std::vector<const TextLine*> linesOf(const BlockGroup& blocks) {
    std::vector<const TextLine*> lines;
    for (const TextBlock* block : blocks) {
        lines.insert(lines.end(), block->lines.begin(), block->lines.end());
    }
    return lines;
}

/// The share of the lane's lines that stand on a baseline of the other.
double shareInRows(const Lane& lane, const Lane& other, double em) {
    std::set<double> baselines;
    for (const TextLine* line : linesOf(other.blocks)) {
        baselines.insert(line->baseline);
    }
    const std::vector<const TextLine*> lines = linesOf(lane.blocks);
    const auto level = std::ranges::count_if(lines, [&](const TextLine* line) {
        const auto next = baselines.lower_bound(line->baseline - sameBaseline * em);
        return next != baselines.end() && *next < line->baseline + sameBaseline * em;
    });
    return static_cast<double>(level) / static_cast<double>(lines.size());
}

/// Numbers, labels and single words, as against the last lines of an article.
bool holdsOnlyFields(const Lane& lane, double em) {
    constexpr std::size_t longestField = 3; // words
    const std::vector<const TextLine*> lines = linesOf(lane.blocks);
    const auto fields = std::ranges::count_if(lines, [](const TextLine* line) {
        return isNumeric(*line) || line->words.size() <= longestField;
    });
    return lane.x.length() < narrowestColumn * em || fields * 4 >= std::ssize(lines) * 3;
}

/// Joins a lane of fields to the neighbour whose rows it is in. False if it has none.
bool joinRows(std::vector<Lane>& lanes, std::size_t at, double em) {
    constexpr double mostRows = 0.65;
    constexpr double plainlyMore = 0.15;
    constexpr double labelGap = 1.5;
    const double left = at > 0 ? shareInRows(lanes[at], lanes[at - 1], em) : 0;
    const double right = at + 1 < lanes.size() ? shareInRows(lanes[at], lanes[at + 1], em) : 0;
    if (std::max(left, right) < mostRows || !holdsOnlyFields(lanes[at], em)) {
        return false;
    }
    const bool labels = at > 0 && right >= mostRows &&
                        lanes[at + 1].x.from - lanes[at].x.to <
                            std::min(labelGap * em, lanes[at].x.from - lanes[at - 1].x.to);
    lanes[labels || right > left + plainlyMore ? at + 1 : at - 1].add(lanes[at]);
    return true;
}

/// Lost words and wide spaces can break a column into blocks that each prove nothing.
bool readsAsProse(const Lane& lane, double em) {
    constexpr std::size_t fewestLines = 4;
    const std::vector<const TextLine*> lines = linesOf(lane.blocks);
    const std::size_t runningOn = std::ranges::count_if(lines, [&](const TextLine* line) {
        return startsInLowerCase(*line) && line->box.x.length() > narrowestColumn * em;
    });
    return runningOn >= fewestLines && runningOn * 3 >= lines.size();
}

/// What is no column of text joins its rows, or its like, or else floats if it is slight.
void settleLightLanes(std::vector<Lane>& lanes, double em, BlockGroup& floats) {
    const auto remove = [&](std::size_t at) {
        lanes.erase(lanes.begin() + static_cast<std::ptrdiff_t>(at));
    };
    for (Lane& lane : lanes) {
        lane.columnar = lane.columnar || readsAsProse(lane, em);
    }
    for (std::size_t at = 0; at < lanes.size();) {
        if (!lanes[at].columnar && joinRows(lanes, at, em)) {
            remove(at);
        } else {
            ++at;
        }
    }
    for (std::size_t at = lanes.size(); at-- > 1;) {
        if (!lanes[at].columnar && !lanes[at - 1].columnar) {
            lanes[at - 1].add(lanes[at]);
            remove(at);
        }
    }
    for (std::size_t at = lanes.size(); at-- > 0 && lanes.size() > 1;) {
        constexpr std::size_t slightest = 20; // letters
        if (!lanes[at].columnar && (lanes[at].x.length() < narrowestColumn * em ||
                                    weightOf(lanes[at].blocks) < slightest)) {
            floats = joined(std::move(floats), lanes[at].blocks);
            remove(at);
        }
    }
}

/// Whether the lighter block can be set in one column with the heavier, by sharing its rows.
bool canShareRows(const TextBlock& light, const TextBlock& heavy) {
    constexpr double sameSize = 1.25;
    constexpr double clearOfRow = 0.8;     // ems
    constexpr std::size_t longestPart = 4; // lines that a chance gap can cut from prose
    if (light.whole || heavy.whole) {
        return light.box.y.overlap(heavy.box.y) < std::max(light.size, heavy.size);
    }
    for (const TextLine* line : light.lines) {
        const double reach = clearOfRow * std::min(line->size, heavy.size);
        const auto near =
            std::ranges::lower_bound(heavy.lines, line->baseline - reach, {}, &TextLine::baseline);
        if (near == heavy.lines.end() || (*near)->baseline > line->baseline + reach) {
            continue;
        }
        if (line->box.x.overlap((*near)->box.x) > line->size) {
            // In a frame it would be printed over that line.
            continue;
        }
        const bool oneSource = line->words.front().sourceLine == (*near)->words.front().sourceLine;
        const bool alien = (line->weight > 3 && ratioOf(line->size, heavy.size) > sameSize) ||
                           !shareARow(*line, **near) ||
                           (light.columnar && (!oneSource || light.lines.size() > longestPart));
        if (heavy.prose && alien) {
            return false;
        }
    }
    return true;
}

BlockGroup withoutWhatStandsBeside(BlockGroup column, double em, BlockGroup& floats) {
    std::ranges::stable_sort(column, std::greater{}, &TextBlock::weight);
    const RectIndex index(boxesOf(column, &TextBlock::box));
    const Span width = boxOf(column).x;
    std::vector<bool> stays(column.size());
    BlockGroup kept;
    for (std::size_t i = 0; i < column.size(); ++i) {
        stays[i] = std::ranges::all_of(
            index.meeting({width, column[i]->box.y.widened(em / 2)}), [&](std::size_t other) {
                return !stays[other] || canShareRows(*column[i], *column[other]);
            });
        (stays[i] ? kept : floats).push_back(column[i]);
    }
    return kept;
}

/// @param blocks those that have first say come first
BlockColumns columnsInOrderOf(const BlockGroup& blocks, double em) {
    BlockColumns found;
    std::vector<Lane> lanes = lanesOf(blocks, em, found.floats);
    settleLightLanes(lanes, em, found.floats);
    for (Lane& lane : lanes) {
        found.columns.push_back(withoutWhatStandsBeside(std::move(lane.blocks), em, found.floats));
    }
    return found;
}

} // namespace

BlockColumns findColumns(const BlockGroup& blocks, double em) {
    BlockGroup order = blocks;
    std::ranges::stable_sort(order, std::greater{}, [](const TextBlock* block) {
        return std::pair(block->columnar, block->weight);
    });
    BlockColumns heaviestFirst = columnsInOrderOf(order, em);
    if (heaviestFirst.floats.empty()) {
        return heaviestFirst;
    }
    std::ranges::stable_sort(order, {}, [](const TextBlock* block) {
        return std::pair(!block->columnar, block->box.x.length());
    });
    BlockColumns narrowestFirst = columnsInOrderOf(order, em);
    return weightOf(narrowestFirst.floats) < weightOf(heaviestFirst.floats) ? narrowestFirst
                                                                            : heaviestFirst;
}

} // namespace cuneiform::layout
