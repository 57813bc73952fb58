#pragma once

#include "layout/scan/piece.hpp"

namespace cuneiform::layout {

/// Turns boxes on the scan into upright twips. The scan's centre stays where it is.
class Upright {
public:
    explicit Upright(const model::Scan& scan)
        : scan_(scan), across_(1.0 * model::twipsPerInch / scan.horizontalDpi),
          down_(1.0 * model::twipsPerInch / scan.verticalDpi) {}

    Rect operator()(const model::PixelBox& box) const;
    model::Size scanSize() const;

private:
    const model::Scan& scan_;
    double across_; ///< twips to a pixel
    double down_;
};

Rect inkOf(const model::Block& block, const Upright& upright);

/// Whether the page is one sheet, with enough sensible boxes to be laid out from them.
bool hasTrustworthyBoxes(const model::Page& page);

/// The line's `size` and `pen` are rough until type is fitted. Nothing if it has no boxes.
/// @param skipped glyphs at its start to leave out, such as a drop cap
std::optional<ScanLine> measureLine(const model::Line& line, const Upright& upright,
                                    int skipped = 0);

} // namespace cuneiform::layout
