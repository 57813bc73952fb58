#pragma once

#include "layout/evidence/evidence.hpp"

namespace cuneiform::layout {

struct Grid;

struct Region {
    enum class Kind : std::uint8_t { text, picture, rule, stated, table };
    Kind kind = Kind::text;
    Rect box;
    TextLines lines;                     ///< of text, from the top, one for each baseline
    std::optional<model::Block> block;   ///< of a picture, a rule, or what the file states
    std::shared_ptr<const Grid> grid;    ///< of a table
    std::optional<model::Border> border; ///< of text in a box, which is then the outer edge
    const Zone* zone = nullptr;          ///< the given one that it fills
    Offset moved;                        ///< from its place on the scan, to keep a given order
    model::Shading shading;              ///< of text in a box
};

} // namespace cuneiform::layout
