#include "layout/finishing/word_forms.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

#include <algorithm>
#include <utility>

namespace cuneiform::layout {

using namespace model;

namespace {

bool snakes(const Section& section) {
    return section.flows.size() < section.columns.size();
}

void indentFlow(Blocks& flow, Twips left, Twips right) {
    for (Block& block : flow) {
        if (auto* paragraph = block.as<Paragraph>()) {
            paragraph->format.leftIndent += left;
            paragraph->format.rightIndent += right;
            for (TabStop& tab : paragraph->format.tabStops) {
                tab.position += left;
            }
        } else if (auto* table = block.as<Table>()) {
            table->moveRight(left);
        }
    }
}

void giveMargins(Section& section, Twips leftMargin, Twips rightMargin) {
    const Twips left = section.setup.margins.left - leftMargin;
    const Twips right = section.setup.margins.right - rightMargin;
    indentFlow(section.flows.front(), left, {});
    indentFlow(section.flows.back(), {}, right);
    section.columns.front().width += left;
    section.columns.back().width += right;
    section.setup.margins.left = leftMargin;
    section.setup.margins.right = rightMargin;
    for (Blocks& flow : section.flows) {
        for (Block& block : flow) {
            if (auto* frame = block.as<Frame>();
                frame != nullptr && frame->horizontalOrigin == Frame::HorizontalOrigin::margin) {
                frame->x += left;
            }
        }
    }
}

void spaceTablesByParagraphs(Blocks& blocks) {
    for (auto block = blocks.begin(); block != blocks.end(); ++block) {
        forEachChildList(*block, spaceTablesByParagraphs);
        auto* table = block->as<Table>();
        if (const Twips space = table != nullptr ? std::exchange(table->spaceBefore, {}) : 0_tw;
            space > 1_pt) {
            if (auto* before =
                    block == blocks.begin() ? nullptr : std::prev(block)->as<Paragraph>()) {
                before->format.spaceAfter += space;
            } else {
                block = std::next(blocks.insert(block, {spacerOf(space)}));
            }
        }
    }
}

/// Columns that text snakes through cannot be indented, so the first such section sets the margins.
void evenOutSections(Page& page) {
    Sides<Twips> margins = page.sections.front().setup.margins;
    for (const Section& section : page.sections) {
        margins.left = std::min(margins.left, section.setup.margins.left);
        margins.right = std::min(margins.right, section.setup.margins.right);
    }
    // Running lines are set within the sheet's margins.
    if (const auto snaking = std::ranges::find_if(page.sections, snakes);
        snaking != page.sections.end() && !page.furniture.header && !page.furniture.footer) {
        margins = snaking->setup.margins;
    }
    margins = page.sheetMargins.value_or(margins);
    for (Section& section : page.sections) {
        if (!snakes(section)) {
            giveMargins(section, margins.left, margins.right);
        }
    }
}

} // namespace

void useWordForms(Page& page) {
    forEachFlow(page, spaceTablesByParagraphs);
    evenOutSections(page);
    for (Section& section : page.sections) {
        // Or Writer would read the section as ending before that table.
        if (Blocks& last = section.flows.back();
            section.columns.size() > 1 && !last.empty() && last.back().as<Table>() != nullptr) {
            last.push_back({spacerOf(1_pt)});
        }
    }
}

} // namespace cuneiform::layout
