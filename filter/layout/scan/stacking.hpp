#pragma once

#include "layout/font_metrics.hpp"
#include "layout/scan/piece.hpp"
#include "layout/scan/tidy.hpp"

namespace cuneiform::layout {

/// Where Writer must start a piece, so that its first baseline is the scan's.
double topOf(const Piece& piece);

/// Turns a column's pieces into blocks, with the space between them that the scan has.
class Stacker {
public:
    /// @param exact every baseline is met, at the price of untidy spaces
    Stacker(model::Page& page, const FontMetrics& metrics, bool exact)
        : page_(page), metrics_(metrics), exact_(exact), tidy_(exact ? 0 : 30, exact ? 1 : 10) {}

    struct Result {
        model::Blocks blocks; ///< one for each piece
        double bottom = 0;
    };

    Result stack(const Stack& column, double top);

private:
    double add(const Piece& piece, double y, double scanBottom, model::Blocks& blocks);
    double addObject(const Piece& piece, Span column, double y, model::Blocks& blocks);

    model::Page& page_;
    const FontMetrics& metrics_;
    bool exact_;
    Tidy tidy_;
};

} // namespace cuneiform::layout
