#pragma once

#include "model/block.hpp"

namespace cuneiform::model {

struct Point {
    Twips x;
    Twips y;
    friend bool operator==(const Point&, const Point&) = default;
};

using Polygon = std::vector<Point>;

/// A shape fixed to one sheet. Either it holds text, or text wraps round it.
struct Area {
    enum class Form : std::uint8_t { rectangle, rounded, oval, polygon };

    int sheet = 1;
    Point corner; ///< from the corner of the sheet's margins
    Size size;
    Form form = Form::rectangle;
    Twips radius;                 ///< of a rounded one
    std::vector<Polygon> outline; ///< of any form, from `corner`
    bool bordered = false;
    std::optional<int> picture;

    /// The text runs through such areas in their order. Layout moves it into them.
    bool holdsText = false;
    bool continuesText = false; ///< of the area before, so that it has no `text` of its own
    Blocks text;
    std::vector<Polygon> holes; ///< that its text keeps out of, from `corner`
};

Polygon rectangleOf(Size size);

/// Where a level line enters and leaves the polygon, from the left.
std::vector<double> crossingsOf(const Polygon& polygon, double y);

} // namespace cuneiform::model
