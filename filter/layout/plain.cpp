#include "layout/plain.hpp"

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

void unframe(Blocks& blocks, Blocks& result, bool inCell) {
    for (Block& block : blocks) {
        if (auto* frame = block.as<Frame>()) {
            unframe(frame->blocks, result, inCell);
            continue;
        }
        if (auto* paragraph = block.as<Paragraph>(); paragraph != nullptr && !inCell) {
            if (isEmpty(*paragraph) && !anyVisible(paragraph->format.borders)) {
                continue;
            }
            simplify(*paragraph);
        } else if (auto* table = block.as<Table>()) {
            table->spaceBefore = {};
        }
        forEachChildList(block, [](Blocks& cell) {
            Blocks content;
            unframe(cell, content, true);
            cell = std::move(content);
        });
        result.push_back(std::move(block));
    }
}

} // namespace

void makePlain(Page& page) {
    PageSetup setup = page.sections.front().setup;
    const Twips side = std::min(1134_tw, setup.paper.width / 10);
    setup.margins = {side, side, side, side};
    setup.gutter = {};
    Blocks flow;
    forEachFlow(page, [&](Blocks& blocks) { unframe(blocks, flow, false); });
    page.sections = {{.setup = setup, .startsSheet = true, .columns = {{setup.textWidth(), {}}}}};
    page.sections.front().flows.push_back(std::move(flow));
    page.resizeToFit = false;
}

} // namespace cuneiform::layout
