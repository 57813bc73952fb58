#include "layout/scan/stacking.hpp"

#include "layout/extent.hpp"
#include "layout/scan/copyfitting.hpp"
#include "model/text.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// Writer puts the baseline this far down a line of fixed height.
constexpr double ascentShare = 0.8;

double topBorderOf(const ParagraphFormat& format) {
    return (format.borders.top.thickness() + format.padding.top).real();
}

double bottomBorderOf(const ParagraphFormat& format) {
    return (format.borders.bottom.thickness() + format.padding.bottom).real();
}

double scanBottomOf(const Piece& piece) {
    return piece.isText() ? piece.lines.back().baseline + (1 - ascentShare) * piece.pitch
                          : piece.box.y.to;
}

void placePicture(Paragraph& paragraph, Picture& picture, const Rect& box, Span column) {
    constexpr double centredWithin = 100;
    picture.onBaseline = VerticalAlignment::bottom;
    picture.size.width = std::clamp(Twips::nearest(column.length() - 2), 1_tw, picture.size.width);
    const double left = std::max(box.x.from - column.from, 0.0);
    const double right = std::max(column.to - box.x.to, 0.0);
    paragraph.format = {};
    if (std::abs(left - right) < centredWithin) {
        paragraph.format.alignment = Alignment::centre;
    } else {
        paragraph.format.leftIndent =
            Twips::nearest(std::min(left, column.length() - picture.size.width.real() - 2));
    }
}

void placeTable(Table& table, const Rect& box, Span column) {
    const Row& first = table.rows.front();
    const bool boxIsText = first.cells.front().box.empty();
    const Twips wanted =
        Twips::nearest(box.x.from - column.from) - (boxIsText ? first.cellPadding : 0_tw);
    table.moveRight(wanted - std::ranges::min(table.rows, {}, &Row::leftEdge).leftEdge);
}

} // namespace

double topOf(const Piece& piece) {
    if (!piece.isText()) {
        return piece.box.y.from;
    }
    return piece.lines.front().baseline - ascentShare * piece.pitch -
           topBorderOf(piece.paragraph.format);
}

Stacker::Result Stacker::stack(const Stack& column, double top) {
    Result result{{}, top};
    double scanBottom = top;
    for (const Piece& piece : column.pieces) {
        double& y = result.bottom;
        y = piece.isText() ? add(piece, y, scanBottom, result.blocks)
                           : addObject(piece, column.x, y, result.blocks);
        scanBottom = scanBottomOf(piece);
    }
    return result;
}

double Stacker::add(const Piece& piece, double y, double scanBottom, Blocks& blocks) {
    Paragraph paragraph = paragraphOf(piece);
    ParagraphFormat& format = paragraph.format;
    const double missing = topOf(piece) - y;
    double pitch = piece.pitch;
    if (exact_ && missing < 0 && piece.lines.size() == 1) {
        pitch = std::max(std::round(pitch + missing / ascentShare), 0.7 * piece.type.size.real());
        format.lineSpacing.height = Twips::nearest(pitch);
    }
    // Where the scan has no gap there is none, whatever the error so far. A real gap absorbs it.
    if (exact_ || topOf(piece) - scanBottom > 0.12 * pitch) {
        format.spaceBefore = tidy_(std::max(missing, 0.0));
    }
    const std::size_t lines = exact_ ? piece.lines.size() : lineCountOf(piece, page_, metrics_);
    y += format.spaceBefore.real() + topBorderOf(format) + pitch * static_cast<double>(lines) +
         bottomBorderOf(format);
    blocks.push_back({std::move(paragraph)});
    return y;
}

double Stacker::addObject(const Piece& piece, Span column, double y, Blocks& blocks) {
    Blocks own{*piece.object};
    const Twips space = Twips::nearest(std::max(topOf(piece) - y, 0.0));
    std::optional<double> height;
    if (auto* table = own.front().as<Table>()) {
        placeTable(*table, piece.box, column);
        table->spaceBefore = space;
    } else if (auto* paragraph = own.front().as<Paragraph>()) {
        if (const std::optional<int> number = solePicture(*paragraph)) {
            Picture& picture = page_.pictures.at(*number);
            placePicture(*paragraph, picture, piece.box, column);
            height = (space + picture.size.height).real();
        } else if (isEmpty(*paragraph)) {
            paragraph->format = {.lineSpacing = LineSpacing::exactly(1_pt),
                                 .borders = paragraph->format.borders};
            if (!paragraph->ruleBox.empty()) {
                paragraph->format.leftIndent =
                    std::max(tidy_(piece.box.x.from - column.from), 0_tw);
                paragraph->format.rightIndent = std::max(tidy_(column.to - piece.box.x.to), 0_tw);
            }
        }
        paragraph->format.spaceBefore = space;
        paragraph->format.spaceAfter = {};
    }
    y += height ? *height : Extent(page_, metrics_).heightOf(own, column.length());
    blocks.push_back(std::move(own.front()));
    return y;
}

} // namespace cuneiform::layout
