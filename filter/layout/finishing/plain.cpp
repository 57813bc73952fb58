#include "layout/finishing/plain.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

void simplify(Paragraph& paragraph) {
    constexpr Twips deepestIndent = 1440_tw;
    ParagraphFormat& format = paragraph.format;
    const bool heading = paragraph.role == Role::heading;
    const bool flushLeft =
        format.alignment == Alignment::left || format.alignment == Alignment::justified;
    if (!flushLeft || format.leftIndent < 0_tw || format.leftIndent > deepestIndent) {
        format.leftIndent = {};
    }
    if (!flushLeft || format.firstLineIndent > deepestIndent) {
        format.firstLineIndent = {};
    }
    format.firstLineIndent = std::max(format.firstLineIndent, -format.leftIndent);
    format.rightIndent = {};
    format.spaceBefore = heading ? 12_pt : 0_tw;
    format.spaceAfter = 6_pt;
    format.lineSpacing = {};
    format.keepWithNext = format.keepWithNext || heading;
    if (paragraph.role == Role::frameText) {
        paragraph.role = Role::body;
    }
}

void dissolveFrames(Blocks& blocks) {
    Blocks result;
    for (Block& block : blocks) {
        forEachChildList(block, [](Blocks& children) { dissolveFrames(children); });
        if (auto* frame = block.as<Frame>()) {
            std::ranges::move(frame->blocks, std::back_inserter(result));
        } else {
            result.push_back(std::move(block));
        }
    }
    blocks = std::move(result);
}

void appendSimplified(Blocks& blocks, Blocks& result) {
    for (Block& block : blocks) {
        if (auto* paragraph = block.as<Paragraph>()) {
            if (isEmpty(*paragraph) && !anyVisible(paragraph->format.borders)) {
                continue;
            }
            simplify(*paragraph);
        } else if (auto* table = block.as<Table>()) {
            table->spaceBefore = {};
        }
        result.push_back(std::move(block));
    }
}

} // namespace

void dissolveFrames(Page& page) {
    forEachFlow(page, [](Blocks& blocks) { dissolveFrames(blocks); });
}

void makePlain(Page& page) {
    dissolveFrames(page);
    PageSetup setup = page.sections.front().setup;
    const Twips side = std::min(1134_tw, setup.paper.width / 10);
    setup.margins = {side, side, side, side};
    setup.gutter = {};
    Blocks flow;
    forEachFlow(page, [&](Blocks& blocks) { appendSimplified(blocks, flow); });
    page.sections = {{.setup = setup, .startsSheet = true, .columns = {{setup.textWidth(), {}}}}};
    page.sections.front().flows.push_back(std::move(flow));
    page.resizeToFit = false;
}

} // namespace cuneiform::layout
