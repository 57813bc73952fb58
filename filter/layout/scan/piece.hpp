#pragma once

#include "layout/geometry.hpp"
#include "model/document.hpp"

#include <optional>
#include <span>
#include <vector>

/// What the glyph boxes say, in upright twips from the scan's top left corner.
namespace cuneiform::layout {

/// A printed glyph, with the weight and slant that it is taken to have.
struct Mark {
    char16_t character = 0;
    bool bold = false;
    bool italic = false;
    bool startsWord = false;
    Rect ink;
};

struct ScanLine {
    model::Line line;
    std::vector<Mark> marks; ///< never empty
    Rect ink;
    double baseline = 0;
    double size = 0; ///< of its type, roughly
    Span pen;        ///< from its first glyph's origin to the end of its last
    Span room;       ///< its column, less whatever floats beside it

    double leftOffset() const { return pen.from - room.from; }
    double rightOffset() const { return room.to - pen.to; }
};

/// Something that has one place on the page: lines of text, or an object such as a table.
struct Piece {
    Rect box;
    std::vector<ScanLine> lines;
    model::Paragraph paragraph; ///< what the lines will become; it has no lines of its own
    std::optional<model::Block> object;
    Rect dropCap;
    model::CharFormat type; ///< the font, size and width of its text
    double pitch = 0;

    bool isText() const { return !object; }
    std::size_t weight() const {
        std::size_t marks = 0;
        for (const ScanLine& line : lines) {
            marks += line.marks.size();
        }
        return marks;
    }
    void add(ScanLine line) {
        box.include(line.ink);
        lines.push_back(std::move(line));
    }
};

using Pieces = std::vector<Piece>;

/// Pieces one under another.
struct Stack {
    Span x;
    Pieces pieces;
};

/// Columns that stand side by side, across the page.
using Band = std::vector<Stack>;

struct Float {
    Stack stack;
    Rect box;
    model::Sides<double> clearance; ///< that text keeps from it

    Rect obstacle() const {
        return {{box.x.from - clearance.left, box.x.to + clearance.right},
                {box.y.from - clearance.top, box.y.to + clearance.bottom}};
    }
};

/// A page as it stood on the scan, in reading order.
struct Arrangement {
    std::vector<Band> bands;
    std::vector<Float> floats;
    std::vector<model::Frame> unmeasuredFrames; ///< placed from the scan's corner

    std::vector<Stack*> stacks() {
        std::vector<Stack*> all;
        for (Band& band : bands) {
            for (Stack& column : band) {
                all.push_back(&column);
            }
        }
        for (Float& floating : floats) {
            all.push_back(&floating.stack);
        }
        return all;
    }

    std::vector<Piece*> texts() {
        std::vector<Piece*> all;
        for (Stack* stack : stacks()) {
            for (Piece& piece : stack->pieces) {
                if (piece.isText()) {
                    all.push_back(&piece);
                }
            }
        }
        return all;
    }
};

} // namespace cuneiform::layout
