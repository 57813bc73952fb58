#include "layout/bounds/block_bounds.hpp"

#include "layout/metrics/extent.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

#include <iterator>
#include <utility>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr Twips narrowestCell = 60_tw;
constexpr Twips narrowestFrame = 120_tw;

/// The space that a list of blocks lives in.
struct Space {
    Twips width;
    Twips spareLeft; ///< how far text may stick out and still be seen
    Twips spareRight;
    Twips height;
};

class BlockBounds {
public:
    BlockBounds(const Page& page, const PageSetup& setup, const FontMetrics& metrics,
                Corrections& corrections)
        : page_(page), setup_(setup), metrics_(metrics), extent_(page, metrics),
          corrections_(corrections) {}

    void bound(Blocks& blocks, const Space& space) {
        Blocks kept;
        kept.reserve(blocks.size());
        for (Block& block : blocks) {
            if (auto* paragraph = block.as<Paragraph>()) {
                bound(*paragraph, space);
            } else if (auto* table = block.as<Table>()) {
                bound(*table, space);
            } else if (auto* frame = block.as<Frame>(); !bound(*frame, space)) {
                corrections_.note("a frame held more than fits on a page");
                bound(frame->blocks, space);
                std::ranges::move(frame->blocks, std::back_inserter(kept));
                continue;
            }
            kept.push_back(std::move(block));
        }
        blocks = std::move(kept);
    }

private:
    void bound(Paragraph& paragraph, const Space& space) {
        ParagraphFormat& format = paragraph.format;
        Twips largest;
        forEachRun(paragraph, [&](Run& run) {
            const Twips most = std::max(std::min(setup_.paper.width, space.height) / 2, 12_pt);
            corrections_.clamp(run.format.size, 2_pt, most, "a font size");
            corrections_.clamp(run.format.raise, -run.format.size, run.format.size, "a shift");
            const auto picture = page_.pictures.find(run.picture.value_or(-1));
            const bool isPicture = picture != page_.pictures.end();
            largest = std::max(largest, isPicture ? picture->second.size.height : run.format.size);
        });
        const Twips mostSpace = std::min(space.height, Twips{0xFFFF}); // Writer keeps 16 bits
        corrections_.clamp(format.spaceBefore, 0_tw, mostSpace, "the space before a paragraph");
        corrections_.clamp(format.spaceAfter, 0_tw, mostSpace, "the space after a paragraph");
        boundLineSpacing(format.lineSpacing, largest, space);
        boundIndents(paragraph, space);
    }

    void boundLineSpacing(LineSpacing& spacing, Twips largest, const Space& space) {
        if (spacing.rule == LineSpacing::Rule::proportional) {
            if (spacing.percent < 50 || spacing.percent > 1000) {
                corrections_.note("a line spacing was out of range");
                spacing.percent = std::clamp(spacing.percent, 50, 1000);
            }
            return;
        }
        constexpr Twips most = 18000_tw; // the API passes 16 bits of hundredths of a millimetre
        corrections_.clamp(spacing.height, 1_tw, std::min(space.height / 2, most),
                           "a line spacing");
        if (spacing.rule == LineSpacing::Rule::exact && spacing.height < largest * 3 / 5) {
            corrections_.note("a line spacing was too tight for its text");
            spacing.rule = LineSpacing::Rule::atLeast;
        }
    }

    void boundIndents(Paragraph& paragraph, const Space& space) {
        ParagraphFormat& format = paragraph.format;
        const Twips far{Twips::limit};
        const Twips first = format.firstLineIndent;
        const bool modest = std::min({format.leftIndent, format.rightIndent, first}) >= 0_tw &&
                            format.leftIndent + format.rightIndent + first <= space.width / 8;
        if (modest) {
            return;
        }
        corrections_.clamp(format.leftIndent, -space.spareLeft, far, "an indent");
        corrections_.clamp(format.rightIndent, -space.spareRight, far, "an indent");
        const std::vector<Segment> words = segmentsOf(paragraph, page_, metrics_);
        const double widest =
            words.empty() ? 0 : std::ranges::max(words, {}, &Segment::width).width;
        const Twips spare = std::max(space.width - Twips::nearest(widest), 0_tw);
        // An indent that leaves no room for a word is no hint of the true one, so it goes whole.
        const auto dropIf = [&](bool tooWide, Twips& indent) {
            if (tooWide && indent > 0_tw) {
                corrections_.note("an indent left no room for its text");
                indent = {};
            }
        };
        dropIf(format.leftIndent + format.rightIndent > spare, format.rightIndent);
        const Twips left = format.leftIndent;
        dropIf(format.leftIndent + format.rightIndent > spare, format.leftIndent);
        if (format.leftIndent != left) {
            // It hung from that indent, and would now stand out of the column.
            format.firstLineIndent = std::max(first, 0_tw);
        }
        const Twips opening = words.empty() ? 0_tw : Twips::nearest(words.front().width);
        dropIf(format.leftIndent + first + opening + format.rightIndent > space.width,
               format.firstLineIndent);
        constexpr Twips shortMax = 0x7FFF_tw; // Writer keeps 16 bits
        corrections_.clamp(format.firstLineIndent,
                           std::max(-space.spareLeft - format.leftIndent, -shortMax), shortMax,
                           "an indent");
    }

    void bound(Table& table, const Space& space) {
        Twips left = table.rows.front().leftEdge;
        Twips right = left;
        for (Row& row : table.rows) {
            orderEdges(row, space);
            left = std::min(left, row.leftEdge);
            right = std::max(right, row.cells.back().rightEdge);
        }
        if (left < -space.spareLeft || right > space.width + space.spareRight) {
            fitWidth(table, left, right, space.width);
        }
        for (Row& row : table.rows) {
            bound(row, space);
        }
    }

    void orderEdges(Row& row, const Space& space) {
        const Twips even =
            std::max(space.width / static_cast<int>(row.cells.size()), narrowestCell);
        Twips edge = row.leftEdge;
        for (Cell& cell : row.cells) {
            if (cell.rightEdge < edge + narrowestCell) {
                corrections_.note("a table cell had no width");
                cell.rightEdge = edge + even;
            }
            edge = cell.rightEdge;
        }
    }

    void fitWidth(Table& table, Twips left, Twips right, Twips width) {
        // Cell padding that hangs in the margin is usual, and not worth a warning.
        if (left < -360_tw || right > width + 360_tw) {
            corrections_.note("a table reached beyond its space");
        }
        const double scale = std::min(1.0, width.real() / (right - left).real());
        for (Row& row : table.rows) {
            Twips edge = row.leftEdge = Twips::nearest((row.leftEdge - left).real() * scale);
            for (Cell& cell : row.cells) {
                edge = cell.rightEdge =
                    std::max(Twips::nearest((cell.rightEdge - left).real() * scale),
                             edge + narrowestCell / 2);
            }
        }
    }

    void bound(Row& row, const Space& space) {
        Twips narrowest = space.width;
        Twips edge = row.leftEdge;
        for (const Cell& cell : row.cells) {
            narrowest = std::min(narrowest, cell.rightEdge - std::exchange(edge, cell.rightEdge));
        }
        corrections_.clamp(row.cellPadding, 0_tw, std::max(narrowest / 3, 120_tw),
                           "a cell padding");
        corrections_.clamp(row.height.value, 0_tw, space.height, "a row's height");
        edge = row.leftEdge;
        bool merged = false;
        for (Cell& cell : row.cells) {
            const Twips width = cell.rightEdge - edge - row.cellPadding * 2;
            const bool across = cell.direction == TextDirection::across;
            bound(cell.blocks,
                  {across ? std::max(width, 1_tw) : space.height, {}, {}, space.height});
            merged = merged || cell.verticalMerge == Cell::Merge::starts;
            edge = cell.rightEdge;
        }
        if (row.height.rule == Height::Rule::exact && !merged) {
            loosen(row.height, extent_.contentHeightOf(row), "a row was too low for its text");
        }
    }

    /// False for a frame that no page can hold.
    bool bound(Frame& frame, const Space& space) {
        if (isBackdrop(frame, page_)) {
            return true; // it is as thin as a rule or as large as the sheet, and takes no room
        }
        const Size paper = setup_.paper;
        const Twips tallest = page_.resizeToFit ? largestPaper : paper.height;
        const bool across = frame.direction == TextDirection::across;
        corrections_.clamp(frame.borderSpace, 0_tw, 720_tw, "a frame's border space");
        for (Twips* distance : {&frame.wrapDistance.left, &frame.wrapDistance.right,
                                &frame.wrapDistance.top, &frame.wrapDistance.bottom}) {
            corrections_.clamp(*distance, 0_tw, 2880_tw, "a frame's distance from text");
        }
        const Twips padding = frame.borderSpace * 2;
        if (frame.width < narrowestFrame + padding) {
            const double natural = across ? extent_.naturalWidthOf(frame.blocks)
                                          : extent_.heightOf(frame.blocks, paper.height.real());
            frame.width = std::min(Twips::nearest(natural) + narrowestFrame, space.width) + padding;
        }
        corrections_.clamp(frame.width, 1_tw, paper.width, "a frame's width");
        corrections_.clamp(frame.height.value, 0_tw, paper.height, "a frame's height");
        corrections_.clamp(frame.x, -paper.width, paper.width - frame.width, "a frame's position");
        corrections_.clamp(frame.y, -paper.height, paper.height, "a frame's position");
        if (!across && frame.height.value == 0_tw) {
            const Twips length = Twips::nearest(extent_.naturalWidthOf(frame.blocks));
            frame.height = {Height::Rule::exact,
                            std::min(length + narrowestFrame + padding, setup_.textHeight())};
        }
        const Twips inner = std::max((across ? frame.width : frame.height.value) - padding, 1_tw);
        bound(frame.blocks, {inner, {}, {}, space.height});
        const double content = extent_.heightOf(frame.blocks, inner.real()) + padding.real();
        if (!across && content > frame.width.real()) {
            corrections_.note("a frame was too narrow for its text");
            frame.width = Twips::nearest(content);
        } else if (across && frame.height.rule == Height::Rule::exact) {
            loosen(frame.height, content, "a frame was too low for its text");
        }
        // A picture may be as tall as the sheet, since it needs no line to stand in.
        const auto* lone =
            frame.blocks.size() == 1 ? frame.blocks.front().as<Paragraph>() : nullptr;
        return (lone != nullptr && solePicture(*lone)) ||
               content <= (across ? tallest : paper.width).real();
    }

    void loosen(Height& height, double content, const char* what) {
        constexpr double hiddenLeading = 60;
        if (content > height.value.real() + hiddenLeading) {
            corrections_.note(what);
            height.rule = Height::Rule::atLeast;
        }
    }

    const Page& page_;
    const PageSetup& setup_;
    const FontMetrics& metrics_;
    Extent extent_;
    Corrections& corrections_;
};

} // namespace

void boundBlocks(Page& page, const FontMetrics& metrics, Corrections& corrections) {
    for (Section& section : page.sections) {
        const PageSetup& setup = section.setup;
        BlockBounds bounds(page, setup, metrics, corrections);
        const Twips narrowest = std::ranges::min(section.columns, {}, &Column::width).width;
        const bool snakes = section.flows.size() < section.columns.size();
        // Writer clips text that sticks out of one of several columns.
        const bool alone = section.columns.size() == 1;
        for (std::size_t i = 0; i < section.flows.size(); ++i) {
            bounds.bound(section.flows[i],
                         {snakes ? narrowest : section.columns[i].width,
                          alone ? setup.margins.left : 0_tw, alone ? setup.margins.right : 0_tw,
                          setup.textHeight()});
        }
    }
}

} // namespace cuneiform::layout
