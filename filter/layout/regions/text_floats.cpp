#include "layout/regions/text_floats.hpp"

#include "layout/geometry/rect_index.hpp"

namespace cuneiform::layout {
namespace {

/// In pitches.
constexpr double widestGap = 3;
/// Scraps in a margin are one frame however far apart.
constexpr double widestScrap = 6;
/// Only this many frames are tried for each block, which keeps the work linear.
constexpr std::size_t openGroups = 24;

bool canJoin(const TextBlock& block, const BlockGroup& group, double pitch) {
    const Rect box = boxOf(group);
    const bool scraps = std::max(box.x.length(), block.box.x.length()) < widestScrap * pitch &&
                        box.x.overlap(block.box.x) > -pitch;
    const double gap = std::max(-box.y.overlap(block.box.y), -box.x.overlap(block.box.x));
    if (block.whole || group.front()->whole || (gap > widestGap * pitch && !scraps)) {
        return false;
    }
    return std::ranges::none_of(group, [&](const TextBlock* other) {
        const bool rows = !(block.columnar && other->columnar) &&
                          (block.lines.size() > 1 || other->lines.size() > 1 ||
                           shareARow(*block.lines[0], *other->lines[0]));
        return other->box.y.overlap(block.box.y) > 0 &&
               (!rows || block.prose || other->prose || other->box.intersects(block.box));
    });
}

} // namespace

BlockGroup takeLabels(BlockGroup& blocks, const Evidence& evidence) {
    // With more, the picture is a border or a ground for the page's own text.
    constexpr double mostCovered = 0.15;
    constexpr double nearlyAll = 0.95;
    BlockGroup labels;
    for (const Figure& figure : evidence.figures) {
        const auto isBeside = [&](const TextBlock* block) {
            return block->whole || block->prose ||
                   figure.box.sharedArea(block->box) <
                       (block->lines.size() == 1 && figure.box.x.overlap(block->box.x) >
                                                        nearlyAll * block->box.x.length()
                            ? 0.5
                            : nearlyAll) *
                           block->box.area();
        };
        double covered = 0;
        for (const TextBlock* block : blocks) {
            covered += figure.box.sharedArea(block->box);
        }
        if (figure.picture() && covered < mostCovered * figure.box.area()) {
            const auto first = std::stable_partition(blocks.begin(), blocks.end(), isBeside);
            labels.insert(labels.end(), first, blocks.end());
            blocks.erase(first, blocks.end());
        }
    }
    return labels;
}

std::vector<Region> groupFloats(BlockGroup floats, const std::vector<RegionBand>& bands,
                                const Evidence& evidence) {
    std::vector<Rect> flowing;
    for (const RegionBand& band : bands) {
        for (const RegionColumn& column : band.columns) {
            for (const Region& region : column) {
                std::ranges::transform(region.lines, std::back_inserter(flowing), &TextLine::core);
            }
        }
    }
    const RectIndex index(flowing);
    std::ranges::stable_sort(floats, {}, [](const TextBlock* block) { return block->box.y.from; });
    std::vector<BlockGroup> groups;
    for (const TextBlock* block : floats) {
        const std::span open = std::span(groups).last(std::min(groups.size(), openGroups));
        const auto home = std::ranges::find_if(open, [&](const BlockGroup& group) {
            return canJoin(*block, group, evidence.pitch) &&
                   index.meeting(boxOf(joined(group, {block}))).empty();
        });
        (home == open.end() ? groups.emplace_back() : *home).push_back(block);
    }
    std::vector<Region> regions;
    regions.reserve(groups.size());
    for (const BlockGroup& group : groups) {
        regions.push_back(group.front()->whole ? *group.front()->whole : textRegionOf(group));
    }
    return regions;
}

} // namespace cuneiform::layout
