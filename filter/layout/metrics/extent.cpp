#include "layout/metrics/extent.hpp"

namespace cuneiform::layout {

using namespace model;

struct Extent::Sheet {
    PageSetup setup;
    std::vector<Rect> obstacles;
    double framesBottom = 0;
};

namespace {

/// Beyond this many frames on a sheet the oldest are forgotten, which keeps the estimate linear.
constexpr std::size_t obstaclesKept = 64;

double applyRule(const Height& height, double content) {
    return height.rule == Height::Rule::exact ? height.value.real()
                                              : std::max(height.value.real(), content);
}

double leftEdgeOf(const Frame& frame, Span column, const PageSetup& setup) {
    Span origin = column;
    if (frame.horizontalOrigin == Frame::HorizontalOrigin::page) {
        origin = {0, setup.paper.width.real()};
    } else if (frame.horizontalOrigin == Frame::HorizontalOrigin::margin) {
        origin = {setup.margins.left.real(), (setup.paper.width - setup.margins.right).real()};
    }
    switch (frame.alignment) {
    case Alignment::right:
        return origin.to - frame.width.real();
    case Alignment::centre:
        return origin.middle() - frame.width.real() / 2;
    default:
        return origin.from + frame.x.real();
    }
}

} // namespace

double Extent::heightOf(const Blocks& blocks, double width) const {
    Sheet sheet;
    return flow(blocks, {0, width}, 0, sheet);
}

double Extent::heightOf(const Frame& frame) const {
    if (frame.height.rule == Height::Rule::exact) {
        return frame.height.value.real();
    }
    const double padding = 2 * frame.borderSpace.real();
    const double content = frame.direction == TextDirection::across
                               ? heightOf(frame.blocks, frame.width.real() - padding)
                               : naturalWidthOf(frame.blocks);
    return applyRule(frame.height, content + padding);
}

double Extent::heightOf(const Row& row) const {
    return applyRule(row.height, contentHeightOf(row));
}

double Extent::contentHeightOf(const Row& row) const {
    double tallest = 0;
    Twips left = row.leftEdge;
    for (const Cell& cell : row.cells) {
        const double width = (cell.rightEdge - left - row.cellPadding * 2).real();
        const Twips border = std::max(cell.borders.top.thickness(), row.borders.top.thickness());
        if (cell.direction == TextDirection::across) {
            tallest = std::max(tallest, heightOf(cell.blocks, width) + border.real());
        }
        left = cell.rightEdge;
    }
    return tallest;
}

double Extent::naturalWidthOf(const Blocks& blocks) const {
    double widest = 0;
    for (const Block& block : blocks) {
        if (const auto* table = block.as<Table>()) {
            for (const Row& row : table->rows) {
                widest = std::max(widest, row.cells.back().rightEdge.real());
            }
        } else if (const auto* paragraph = block.as<Paragraph>()) {
            const ParagraphFormat& format = paragraph->format;
            const Twips indents = format.leftIndent + format.rightIndent;
            double line = (indents + format.firstLineIndent).real();
            for (const Segment& word : segmentsOf(*paragraph, page_, metrics_)) {
                widest = std::max(widest, line + word.width);
                line = word.breakAfter ? indents.real() : line + word.width + word.spaceAfter;
            }
        }
    }
    return widest;
}

double Extent::bottomOf(std::span<const Section> sheet) const {
    Sheet state;
    double bottom = sheet.front().setup.margins.top.real();
    for (const Section& section : sheet) {
        state.setup = section.setup;
        bottom = flow(section, bottom, state);
    }
    return std::max(bottom, state.framesBottom);
}

double Extent::flow(const Section& section, double top, Sheet& sheet) const {
    constexpr double unevenShare = 300; // balanced columns still differ by a line
    double left = section.setup.margins.left.real();
    double bottom = top;
    for (std::size_t i = 0; i < section.flows.size(); ++i) {
        const Column& column = section.columns[std::min(i, section.columns.size() - 1)];
        double height =
            flow(section.flows[i], {left, left + column.width.real()}, top, sheet) - top;
        if (i + 1 == section.flows.size() && i + 1 < section.columns.size()) {
            height = height / static_cast<double>(section.columns.size() - i) + unevenShare;
        }
        bottom = std::max(bottom, top + height);
        left += (column.width + column.gapAfter).real();
    }
    return bottom;
}

double Extent::flow(const Blocks& blocks, Span column, double top, Sheet& sheet) const {
    for (const Block& block : blocks) {
        if (const auto* paragraph = block.as<Paragraph>()) {
            top = flow(*paragraph, column, top, sheet);
        } else if (const auto* frame = block.as<Frame>()) {
            place(*frame, column, top, sheet);
        } else if (const auto* table = block.as<Table>()) {
            top += table->spaceBefore.real();
            for (const Row& row : table->rows) {
                top += heightOf(row);
            }
        }
    }
    return top;
}

double Extent::flow(const Paragraph& paragraph, Span column, double top, Sheet& sheet) const {
    const ParagraphFormat& format = paragraph.format;
    top += (format.spaceBefore + format.borders.top.thickness() + format.padding.top).real();
    const std::vector<Segment> words = segmentsOf(paragraph, page_, metrics_);
    const double emptyHeight = paragraph.emptySize.real() * metrics_.lineHeight({});
    if (words.empty()) {
        top += pitchOf(format.lineSpacing, emptyHeight);
    }
    for (std::span<const Segment> rest = words; !rest.empty();) {
        const Twips indent = rest.size() == words.size() ? format.firstLineIndent : 0_tw;
        const Span indented{column.from + (format.leftIndent + indent).real(),
                            column.to - format.rightIndent.real()};
        const LineSlot slot = findSlot(indented, top, rest.front().height, sheet.obstacles);
        const double width = std::max(slot.x.length(), 1.0);
        const std::span<const Segment> line = rest.first(segmentsThatFit(rest, width));
        const double tallest = std::ranges::max(line, {}, &Segment::height).height;
        // Writer cuts a word that is wider than its line, but not a picture.
        const double cuts = std::clamp<double>(std::ceil(line.front().width / width), 1,
                                               std::max(line.front().characters, 1));
        top = slot.top + cuts * pitchOf(format.lineSpacing, tallest > 0 ? tallest : emptyHeight);
        rest = rest.subspan(line.size());
    }
    return top +
           (format.spaceAfter + format.borders.bottom.thickness() + format.padding.bottom).real();
}

void Extent::place(const Frame& frame, Span column, double top, Sheet& sheet) const {
    if (frame.verticalOrigin == Frame::VerticalOrigin::page) {
        top = 0;
    } else if (frame.verticalOrigin == Frame::VerticalOrigin::margin) {
        top = sheet.setup.margins.top.real();
    }
    top += frame.y.real();
    const double left = leftEdgeOf(frame, column, sheet.setup);
    const double bottom = top + heightOf(frame);
    sheet.framesBottom = std::max(sheet.framesBottom, bottom);
    if (!frame.textWraps) {
        return;
    }
    if (sheet.obstacles.size() == obstaclesKept) {
        sheet.obstacles.erase(sheet.obstacles.begin());
    }
    const Sides<Twips>& clear = frame.wrapDistance;
    sheet.obstacles.push_back(
        {{left - clear.left.real(), left + (frame.width + clear.right).real()},
         {top - clear.top.real(), bottom + clear.bottom.real()}});
}

std::vector<std::span<Section>> sheetsOf(Page& page) {
    std::vector<std::span<Section>> sheets;
    for (auto first = page.sections.begin(); first != page.sections.end();) {
        const auto end = std::find_if(first + 1, page.sections.end(),
                                      [](const Section& section) { return section.startsSheet; });
        sheets.emplace_back(first, end);
        first = end;
    }
    return sheets;
}

} // namespace cuneiform::layout
