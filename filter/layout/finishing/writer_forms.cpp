#include "layout/finishing/writer_forms.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"

#include <iterator>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr Twips borderPadding = 40_tw;

const Run* firstRun(const Paragraph& paragraph) {
    const bool has = !paragraph.lines.empty() && !paragraph.lines.front().runs.empty();
    return has ? &paragraph.lines.front().runs.front() : nullptr;
}

/// Moves the frame's letters to the start of the paragraph. False if it holds no drop cap.
bool foldDropCap(const Frame& frame, Paragraph& paragraph) {
    constexpr std::size_t mostLetters = 9;
    const Run* text = firstRun(paragraph);
    if (text == nullptr || frame.blocks.size() != 1 || paragraph.dropCap) {
        return false;
    }
    const auto* initial = frame.blocks.front().as<Paragraph>();
    if (initial == nullptr) {
        return false;
    }
    Run letters{text->format, {}, {}};
    bool picture = false;
    forEachRun(*initial, [&](const Run& run) {
        picture = picture || run.picture;
        letters.format.bold = run.format.bold;
        letters.format.colour = run.format.colour;
        std::ranges::remove_copy_if(run.glyphs, std::back_inserter(letters.glyphs), &Glyph::blank);
    });
    if (picture || letters.glyphs.empty() || letters.glyphs.size() > mostLetters) {
        return false;
    }
    paragraph.dropCap = {static_cast<int>(letters.glyphs.size()), 3,
                         std::clamp(frame.wrapDistance.right, 0_tw, 720_tw)};
    std::vector<Run>& runs = paragraph.lines.front().runs;
    runs.insert(runs.begin(), std::move(letters));
    return true;
}

void adoptBorders(Frame& frame) {
    const auto* first = frame.blocks.front().as<Paragraph>();
    if (first == nullptr || isEmpty(*first)) {
        return;
    }
    const Borders borders = first->format.borders;
    const bool oneBox = std::ranges::all_of(frame.blocks, [&](const Block& block) {
        const auto* paragraph = block.as<Paragraph>();
        return paragraph != nullptr && paragraph->format.borders == borders &&
               (!paragraph->format.ownBox || frame.blocks.size() == 1);
    });
    if (oneBox && anyVisible(borders)) {
        frame.borders = borders;
        forEachParagraph(frame.blocks, [](Paragraph& paragraph) {
            paragraph.format.borders = {};
            paragraph.format.padding = {};
        });
    }
}

void padBorders(Paragraph& paragraph) {
    ParagraphFormat& format = paragraph.format;
    const auto padding = [&](const Border& border) {
        return border.visible() && !isEmpty(paragraph) ? borderPadding : 0_tw;
    };
    format.padding = {padding(format.borders.left), padding(format.borders.right),
                      padding(format.borders.top) / 2, padding(format.borders.bottom) / 2};
}

void useWriterForms(Blocks& blocks, Role role);

void useWriterForms(Table& table) {
    for (Row& row : table.rows) {
        for (Cell& cell : row.cells) {
            useWriterForms(cell.blocks, row.header ? Role::tableHeading : Role::tableText);
        }
    }
}

void useWriterForms(Blocks& blocks, Role role) {
    Blocks kept;
    kept.reserve(blocks.size());
    for (Block& block : blocks) {
        if (auto* paragraph = block.as<Paragraph>()) {
            paragraph->role = role;
            padBorders(*paragraph);
            const Frame* before = kept.empty() ? nullptr : kept.back().as<Frame>();
            if (before != nullptr && before->dropCap && foldDropCap(*before, *paragraph)) {
                kept.pop_back();
            }
        } else if (auto* table = block.as<Table>()) {
            useWriterForms(*table);
        } else if (auto* frame = block.as<Frame>()) {
            useWriterForms(frame->blocks, Role::frameText);
            if (frame->blocks.empty()) {
                continue;
            }
            adoptBorders(*frame);
        }
        kept.push_back(std::move(block));
    }
    blocks = std::move(kept);
}

} // namespace

void useWriterForms(Page& page) {
    forEachFlow(page, [](Blocks& flow) { useWriterForms(flow, Role::body); });
}

} // namespace cuneiform::layout
