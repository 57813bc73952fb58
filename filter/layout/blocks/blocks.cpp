#include "layout/blocks/blocks.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/geometry/rect_index.hpp"

namespace cuneiform::layout {
namespace {

/// Lengths are in ems of the lines in hand.
constexpr double sameSizeInBlock = 1.3;
constexpr double sameRow = 0.6;
constexpr double narrowestBlock = 9;
/// Prose beside a picture can be narrower than any list.
constexpr double narrowestProse = 4.5;
/// In pitches: what is further is set off by a gap.
constexpr double furthestNextLine = 1.45;

using Lines = std::vector<const TextLine*>;

class Linker {
public:
    Linker(const Lines& lines, const Evidence& evidence)
        : lines_(lines), evidence_(evidence), index_(boxesOf(lines, &TextLine::core)),
          rules_(boxesOf(evidence.rules, &Rule::box)) {}

    /// The one line of like size in the next row up or down.
    /// @param way -1 for upwards
    std::optional<std::size_t> neighbourOf(std::size_t at, int way) const {
        constexpr std::size_t enoughToSize = 6;
        const TextLine& line = *lines_[at];
        const double pitch = evidence_.pitch * std::max(line.size / evidence_.bodySize, 1.0);
        const auto stepTo = [&](std::size_t other) {
            return way * (lines_[other]->baseline - line.baseline);
        };
        std::vector<std::size_t> near =
            index_.meeting({line.box.x, line.core().y.widened(furthestNextLine * pitch)});
        std::erase_if(near, [&](std::size_t other) {
            const bool sized = std::min(line.weight, lines_[other]->weight) >= enoughToSize;
            return stepTo(other) < sameRow * line.size ||
                   stepTo(other) > furthestNextLine * pitch ||
                   ratioOf(line.size, lines_[other]->size) >
                       (sized ? sameSizeInBlock : sameSizeInBlock * sameSizeInBlock);
        });
        std::ranges::sort(near, {}, stepTo);
        if (near.empty() ||
            (near.size() > 1 && stepTo(near[1]) - stepTo(near[0]) < sameRow * line.size) ||
            isRuledOff(line, *lines_[near[0]])) {
            return std::nullopt;
        }
        return near.front();
    }

private:
    bool isRuledOff(const TextLine& one, const TextLine& other) const {
        const auto [upper, lower] = std::minmax(one.baseline, other.baseline);
        const Rect between{{one.box.x.middle(), one.box.x.middle()},
                           {upper + one.size / 3, lower - one.size / 2}};
        return !rules_.meeting(between).empty();
    }

    const Lines& lines_;
    const Evidence& evidence_;
    RectIndex index_;
    RectIndex rules_;
};

/// Wide text that runs on into the first of two columns is no text round a picture: the other
/// column stands where the picture would. Returns the line at which the block changes, or 0.
std::size_t changeOfColumns(const TextBlock& block, const TextBlock& other) {
    constexpr double likeWidth = 1.3;
    constexpr double likeSize = 1.1;
    if (!other.prose || !block.box.intersects(other.box) ||
        ratioOf(block.size, other.size) > likeSize) {
        return 0;
    }
    const auto beside = [&](const TextLine* line) {
        return other.box.y.widened(block.size / 2).overlap(line->core().y) > 0;
    };
    const auto first = std::ranges::find_if(block.lines, beside);
    const auto end = std::find_if_not(first, block.lines.end(), beside);
    const auto crosses = [&](const TextLine* line) {
        return line->box.x.overlap(other.box.x) > block.size;
    };
    Span narrow;
    std::for_each(first, end, [&](const TextLine* line) { narrow.include(line->box.x); });
    if (ratioOf(narrow.length(), other.box.x.length()) > likeWidth ||
        std::any_of(first, end, crosses)) {
        return 0;
    }
    if (std::any_of(block.lines.begin(), first, crosses)) {
        return first - block.lines.begin();
    }
    return std::any_of(end, block.lines.end(), crosses) ? end - block.lines.begin() : 0;
}

void splitAtChangesOfColumns(std::vector<TextBlock>& blocks) {
    const RectIndex index(boxesOf(blocks, &TextBlock::box));
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        for (const std::size_t other : index.meeting(blocks[i].box)) {
            if (const auto at = static_cast<std::ptrdiff_t>(
                    other == i ? 0 : changeOfColumns(blocks[i], blocks[other]));
                at > 0) {
                const Lines lines = blocks[i].lines;
                blocks[i] = blockOf({lines.begin(), lines.begin() + at});
                blocks.push_back(blockOf({lines.begin() + at, lines.end()}));
            }
        }
    }
}

} // namespace

TextBlock blockOf(Lines lines) {
    TextBlock block;
    std::vector<double> sizes;
    std::vector<double> widths;
    std::size_t numeric = 0;
    std::size_t runningOn = 0;
    const TextLine* above = nullptr;
    for (const TextLine* line : lines) {
        block.box.include(line->core());
        block.weight += line->weight;
        sizes.push_back(line->size);
        widths.push_back(line->box.x.length() / line->size);
        numeric += isNumeric(*line) || line->weight < 2 ? 1 : 0;
        const bool runsOn =
            startsInLowerCase(*line) || (above != nullptr && sentenceRunsOn(*above, *line));
        runningOn += runsOn && line->words.size() > 1 ? 1 : 0;
        above = line;
    }
    constexpr std::size_t longList = 8;
    constexpr double narrowestList = 6;
    const std::size_t count = lines.size();
    const double width = median(std::move(widths));
    const bool wordy = count >= 3 && numeric * 2 < count;
    block.size = median(std::move(sizes));
    block.prose = wordy && runningOn * 3 >= count &&
                  width > (count >= longList ? narrowestProse : narrowestBlock);
    block.columnar =
        block.prose || (wordy && width > (count >= longList ? narrowestList : narrowestBlock));
    block.lines = std::move(lines);
    return block;
}

TextBlock wholeBlockOf(Region region) {
    constexpr std::size_t weightOfATable = 400;
    if (!region.lines.empty()) {
        auto whole = std::make_shared<const Region>(std::move(region));
        Lines lines;
        for (const TextLine& line : whole->lines) {
            lines.push_back(&line);
        }
        TextBlock block = blockOf(std::move(lines));
        block.whole = std::move(whole);
        return block;
    }
    return {.box = region.box,
            .weight = weightOfATable,
            .columnar = true,
            .whole = std::make_shared<const Region>(std::move(region))};
}

std::vector<TextBlock> findBlocks(const Lines& lines, const Evidence& evidence) {
    const Linker linker(lines, evidence);
    std::vector<TextBlock> blocks;
    std::vector<bool> taken(lines.size());
    for (std::size_t first = 0; first < lines.size(); ++first) {
        Lines chain;
        for (std::optional<std::size_t> at = first; at && !taken[*at];) {
            taken[*at] = true;
            chain.push_back(lines[*at]);
            const std::optional<std::size_t> below = linker.neighbourOf(*at, 1);
            at = below && linker.neighbourOf(*below, -1) == at ? below : std::nullopt;
        }
        if (!chain.empty()) {
            blocks.push_back(blockOf(std::move(chain)));
        }
    }
    splitAtChangesOfColumns(blocks);
    return blocks;
}

Rect boxOf(const BlockGroup& group) {
    Rect box;
    for (const TextBlock* block : group) {
        box.include(block->box);
    }
    return box;
}

std::size_t weightOf(const BlockGroup& group) {
    std::size_t weight = 0;
    for (const TextBlock* block : group) {
        weight += block->weight + 1;
    }
    return weight;
}

BlockGroup joined(BlockGroup group, const BlockGroup& more) {
    group.insert(group.end(), more.begin(), more.end());
    return group;
}

bool shareARow(const TextLine& one, const TextLine& other) {
    const double size = std::min(one.size, other.size);
    return std::abs(one.baseline - other.baseline) <
               sameRow * std::max(size, std::max(one.size, other.size) / 2) &&
           one.box.x.overlap(other.box.x) < size;
}

Region textRegionOf(const BlockGroup& group) {
    Lines lines;
    for (const TextBlock* block : group) {
        lines.insert(lines.end(), block->lines.begin(), block->lines.end());
    }
    std::ranges::stable_sort(lines, {}, &TextLine::baseline);
    Region region;
    TextLines row;
    for (const TextLine* line : lines) {
        const auto overprints = [&](const TextLine& part) {
            return part.box.x.overlap(line->box.x) > line->size;
        };
        if (!row.empty() &&
            (!shareARow(*std::ranges::max_element(row, {}, &TextLine::weight), *line) ||
             std::ranges::any_of(row, overprints))) {
            region.lines.push_back(joinLines(std::exchange(row, {})));
        }
        row.push_back(*line);
        region.box.include(line->box);
    }
    region.lines.push_back(joinLines(std::move(row)));
    return region;
}

} // namespace cuneiform::layout
