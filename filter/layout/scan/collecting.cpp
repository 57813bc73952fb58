#include "layout/scan/collecting.hpp"

#include "layout/scan/measure.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

#include <span>
#include <utility>

namespace cuneiform::layout {
namespace {

using namespace model;

/// Whether `next` is the line under `last`, and not in another column or past a picture.
bool follows(const ScanLine& last, const ScanLine& next) {
    const double step = next.baseline - last.baseline;
    const double size = std::max(last.size, next.size);
    return step > 0.4 * size && step < 3.5 * size && last.ink.x.overlap(next.ink.x) > -4 * size;
}

class Collector {
public:
    explicit Collector(Page& page) : page_(page), upright_(page.scan) {}

    Measured take() {
        for (Section& section : page_.sections) {
            const std::size_t firstPiece = result_.pieces.size();
            const std::size_t firstFrame = result_.unmeasuredFrames.size();
            for (Blocks& flow : section.flows) {
                add(flow, {});
            }
            placeFrames(firstPiece, firstFrame, section.setup);
        }
        placeUnmeasured();
        return std::move(result_);
    }

private:
    void add(Blocks& blocks, const Borders& frameBorders) {
        for (Block& block : blocks) {
            if (auto* paragraph = block.as<Paragraph>()) {
                if (anyVisible(frameBorders)) {
                    paragraph->format.borders = frameBorders;
                }
                add(*paragraph);
            } else if (auto* frame = block.as<Frame>()) {
                add(*frame, inkOf(block, upright_));
            } else {
                const Rect box = measureTable(*block.as<Table>()).value_or(inkOf(block, upright_));
                addObject(box, std::move(block));
            }
        }
    }

    void add(Frame& frame, const Rect& ink) {
        if (!ink.empty() && frame.direction == TextDirection::across) {
            add(frame.blocks, frame.borders);
            return;
        }
        bool shows = anyVisible(frame.borders);
        forEachParagraph(frame.blocks, [&](const Paragraph& paragraph) {
            shows = shows || !isEmpty(paragraph) || anyVisible(paragraph.format.borders);
        });
        if (!ink.empty()) {
            frame.horizontalOrigin = Frame::HorizontalOrigin::page;
            frame.verticalOrigin = Frame::VerticalOrigin::page;
            frame.alignment = Alignment::left;
            frame.x = Twips::nearest(ink.x.from);
            frame.y = Twips::nearest(ink.y.from);
        }
        if (shows) {
            result_.unmeasuredFrames.push_back(std::move(frame));
        }
    }

    void add(Paragraph& paragraph) {
        paragraph.role = Role::body;
        if (isEmpty(paragraph) && !anyVisible(paragraph.format.borders)) {
            return;
        }
        Block block{std::move(paragraph)};
        const Rect ink = inkOf(block, upright_);
        Paragraph& own = *block.as<Paragraph>();
        const std::optional<int> picture = solePicture(own);
        if (picture && !ink.empty()) {
            page_.pictures.at(*picture).size = {std::max(Twips::nearest(ink.x.length()), 1_tw),
                                                std::max(Twips::nearest(ink.y.length()), 1_tw)};
        }
        if (picture || ink.empty() || !addLines(own)) {
            addObject(ink, std::move(block));
        }
    }

    bool addLines(Paragraph& paragraph) {
        const int capLetters = paragraph.dropCap ? paragraph.dropCap->characters : 0;
        std::vector<ScanLine> lines;
        std::vector<Run> waiting; // of lines with no boxes, which join a neighbour
        for (const Line& line : paragraph.lines) {
            if (auto measured = measureLine(line, upright_, lines.empty() ? capLetters : 0)) {
                if (!waiting.empty()) {
                    appendSpaced(waiting, line.runs);
                    measured->line.runs = std::exchange(waiting, {});
                }
                lines.push_back(std::move(*measured));
            } else if (!line.runs.empty()) {
                appendSpaced(lines.empty() ? waiting : lines.back().line.runs, line.runs);
            }
        }
        if (lines.empty()) {
            return false;
        }
        Rect dropCap;
        if (capLetters > 0) {
            const PixelBox& box = paragraph.lines.front().runs.front().glyphs.front().box;
            dropCap = box.empty() ? Rect{} : upright_(box);
        }
        paragraph.lines.clear();
        Pieces& pieces = result_.pieces;
        // Only its width counts: the lines beside it may be in another of the engine's paragraphs.
        pieces.push_back({.box = {dropCap.x, {}}, .paragraph = paragraph, .dropCap = dropCap});
        paragraph.dropCap.reset();
        for (ScanLine& line : lines) {
            if (!pieces.back().lines.empty() && !follows(pieces.back().lines.back(), line)) {
                pieces.push_back({.paragraph = paragraph});
            }
            pieces.back().add(std::move(line));
        }
        return true;
    }

    /// Takes edges and heights from the cells' boxes, if all have one.
    std::optional<Rect> measureTable(Table& table) const {
        Rect whole;
        for (const Row& row : table.rows) {
            for (const Cell& cell : row.cells) {
                if (cell.box.empty()) {
                    return std::nullopt;
                }
                whole.include(upright_(cell.box));
            }
        }
        std::vector<double> edges{0};
        const auto edgeAt = [&](double x) {
            constexpr double sameEdge = 60;
            x -= whole.x.from;
            const auto known = std::ranges::find_if(
                edges, [&](double edge) { return std::abs(edge - x) < sameEdge; });
            return Twips::nearest(known == edges.end() ? edges.emplace_back(x) : *known);
        };
        for (Row& row : table.rows) {
            row.alignment = Alignment::left;
            row.leftEdge = edgeAt(upright_(row.cells.front().box).x.from);
            double lowest = whole.y.length();
            for (Cell& cell : row.cells) {
                cell.rightEdge = edgeAt(upright_(cell.box).x.to);
                lowest = std::min(lowest, upright_(cell.box).y.length());
            }
            row.height = {Height::Rule::atLeast, Twips::nearest(lowest)};
        }
        return whole;
    }

    void addObject(const Rect& box, Block block) {
        result_.pieces.push_back({.box = box, .object = std::move(block)});
    }

    /// The engine measures a section's frames from the top left corner of the section's ink.
    void placeFrames(std::size_t firstPiece, std::size_t firstFrame, const PageSetup& setup) {
        Rect ink;
        for (const Piece& piece : std::span(result_.pieces).subspan(firstPiece)) {
            ink.include(piece.box);
        }
        const Twips left = ink.empty() ? setup.margins.left : Twips::nearest(ink.x.from);
        const Twips top = ink.empty() ? Twips::nearest(bottom_) : Twips::nearest(ink.y.from);
        bottom_ = std::max(bottom_, ink.y.to);
        for (Frame& frame : std::span(result_.unmeasuredFrames).subspan(firstFrame)) {
            if (frame.horizontalOrigin != Frame::HorizontalOrigin::page &&
                frame.alignment == Alignment::left) {
                frame.x += left;
                frame.horizontalOrigin = Frame::HorizontalOrigin::page;
            }
            if (frame.verticalOrigin != Frame::VerticalOrigin::page) {
                frame.y +=
                    frame.verticalOrigin == Frame::VerticalOrigin::margin ? setup.margins.top : top;
                frame.verticalOrigin = Frame::VerticalOrigin::page;
            }
        }
    }

    /// A rule, or text with no boxes, goes half-way between its neighbours in the file.
    void placeUnmeasured() {
        Pieces& pieces = result_.pieces;
        const auto measured = [](const Piece& piece) { return !piece.box.empty(); };
        for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
            if (measured(*piece)) {
                continue;
            }
            const auto next = std::find_if(piece, pieces.end(), measured);
            const Rect* above = piece == pieces.begin() ? nullptr : &std::prev(piece)->box;
            if (above == nullptr) {
                const Rect below = next == pieces.end() ? Rect{{0, 0}, {0, 0}} : next->box;
                piece->box = {below.x, {below.y.from - 120, below.y.from - 119}};
                continue;
            }
            piece->box.x = above->x;
            double y = above->y.to + 120;
            if (next != pieces.end() && next->box.y.from > above->y.to) {
                y = (above->y.to + next->box.y.from) / 2;
                piece->box.x.include(next->box.x);
            }
            piece->box.y = {y, y + 1};
        }
    }

    Page& page_;
    Upright upright_;
    Measured result_;
    double bottom_ = 0;
};

} // namespace

Measured takePieces(Page& page) {
    return Collector(page).take();
}

} // namespace cuneiform::layout
