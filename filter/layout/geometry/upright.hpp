#pragma once

#include "layout/geometry/geometry.hpp"
#include "model/document.hpp"

namespace cuneiform::layout {

/// Turns boxes on the scan into upright twips. The scan's centre stays where it is.
class Upright {
public:
    explicit Upright(const model::Scan& scan)
        : scan_(scan), across_(1.0 * model::twipsPerInch / scan.horizontalDpi),
          down_(1.0 * model::twipsPerInch / scan.verticalDpi) {}

    Rect operator()(const model::PixelBox& box) const;
    /// Where a small upright box lies on the scan.
    model::PixelBox onScan(const Rect& box) const;
    model::Size scanSize() const;
    double skew() const { return scan_.skew; }
    double pixelsAcross(double twips) const { return twips / across_; }
    double pixelsDown(double twips) const { return twips / down_; }

private:
    const model::Scan& scan_;
    double across_; ///< twips to a pixel
    double down_;
};

Rect inkOf(const model::Block& block, const Upright& upright);

/// Whether the page is one sheet, with enough sensible boxes to be laid out from them.
bool hasTrustworthyBoxes(const model::Page& page);

} // namespace cuneiform::layout
