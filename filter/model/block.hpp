#pragma once

#include "model/paragraph.hpp"

#include <variant>
#include <vector>

namespace cuneiform::model {

struct Block;
using Blocks = std::vector<Block>;

enum class TextDirection : std::uint8_t { across, up, down };
enum class VerticalAlignment : std::uint8_t { top, middle, bottom };

struct Height {
    enum class Rule : std::uint8_t { automatic, atLeast, exact };

    Rule rule = Rule::automatic;
    Twips value;
};

struct Cell {
    enum class Merge : std::uint8_t { none, starts, continues };

    Twips rightEdge; ///< from the column's left edge
    Merge verticalMerge = Merge::none;
    VerticalAlignment verticalAlignment = VerticalAlignment::top;
    TextDirection direction = TextDirection::across;
    Borders borders;
    Shading shading;
    std::optional<int> colourIndex;
    PixelBox box;
    Blocks blocks;
};

struct Row {
    Twips leftEdge; ///< from the column's left edge
    Height height;
    Borders borders; ///< round the row, wherever a cell has none of its own
    Twips cellPadding;
    Alignment alignment = Alignment::left;
    bool header = false;
    std::vector<Cell> cells;
};

struct Table {
    std::vector<Row> rows;
    Twips spaceBefore;

    void moveRight(Twips shift) {
        for (Row& row : rows) {
            row.leftEdge += shift;
            for (Cell& cell : row.cells) {
                cell.rightEdge += shift;
            }
        }
    }
};

/// A box that floats beside the text. It is anchored to the next paragraph among its siblings.
struct Frame {
    enum class HorizontalOrigin : std::uint8_t { page, margin, column };
    enum class VerticalOrigin : std::uint8_t { page, margin, paragraph };

    HorizontalOrigin horizontalOrigin = HorizontalOrigin::column;
    VerticalOrigin verticalOrigin = VerticalOrigin::paragraph;
    Alignment alignment = Alignment::left; ///< `x` counts only when this is `left`
    Twips x;
    Twips y;
    Twips width;
    Height height;
    Borders borders;
    Twips borderSpace; ///< between the frame's edge and its content
    Sides<Twips> wrapDistance;
    bool textWraps = true;
    bool behindText = false;
    bool opaque = false; ///< it is white, and hides what lies under it
    Shading shading;
    bool dropCap = false;
    TextDirection direction = TextDirection::across;
    Blocks blocks;
};

struct Block {
    std::variant<Paragraph, Table, Frame> content;

    template <class Kind>
    Kind* as() {
        return std::get_if<Kind>(&content);
    }
    template <class Kind>
    const Kind* as() const {
        return std::get_if<Kind>(&content);
    }
};

} // namespace cuneiform::model
