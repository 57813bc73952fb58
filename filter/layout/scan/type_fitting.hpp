#pragma once

#include "layout/font_metrics.hpp"
#include "layout/scan/piece.hpp"

#include <span>

/// Finds the typeface and size whose glyphs would fill the boxes.
namespace cuneiform::layout {

class TypeFitter {
public:
    /// Settles the typeface of most of the page.
    TypeFitter(const Pieces& pieces, const FontMetrics& metrics);

    /// Sets the size and pen of each line, in the page's typeface.
    void sizeLines(Pieces& pieces) const;

    /// Sets the `type` of each piece, so that pieces which measure alike get the same one, and
    /// corrects bold and italic where the boxes plainly disagree with the engine.
    void fit(const std::vector<Piece*>& pieces) const;

private:
    void fit(Piece& piece) const;

    const FontMetrics& metrics_;
    model::Typeface typeface_ = model::Typeface::serif;
};

/// Gives the piece's runs its type.
void applyType(Piece& piece);

/// Cuts a line's marks into words.
std::vector<std::span<const Mark>> wordsOf(std::span<const Mark> marks);

} // namespace cuneiform::layout
