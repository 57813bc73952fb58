#include "record/blocks.hpp"

#include "layout/geometry/upright.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

namespace cuneiform::record {
namespace {

using namespace model;

/// Text goes on in one block while it runs down one column, with no frame or table between.
void addBlocks(const Blocks& blocks, const layout::Upright& upright,
               std::vector<layout::Rect>& result) {
    constexpr double widestGap = 500;
    bool open = false;
    for (const Block& block : blocks) {
        const layout::Rect ink = layout::inkOf(block, upright);
        if (const auto* frame = block.as<Frame>()) {
            addBlocks(frame->blocks, upright, result);
            open = open && ink.empty();
        } else if (!ink.empty()) {
            const bool text =
                block.as<Paragraph>() != nullptr && !solePicture(*block.as<Paragraph>());
            if (!open || !text || ink.x.overlap(result.back().x) < 0 ||
                std::abs(ink.y.from - result.back().y.to) > widestGap) {
                result.emplace_back();
            }
            result.back().include(ink);
            open = text;
        }
    }
}

} // namespace

std::vector<layout::Rect> blocksOf(const Page& page) {
    std::vector<layout::Rect> result;
    if (page.scan.horizontalDpi > 0 && page.scan.verticalDpi > 0) {
        forEachFlow(
            page, [&](const Blocks& flow) { addBlocks(flow, layout::Upright(page.scan), result); });
    }
    return result;
}

} // namespace cuneiform::record
