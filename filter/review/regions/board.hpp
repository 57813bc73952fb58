#pragma once

#include "images/image.hpp"
#include "layout/geometry/region_edits.hpp"
#include "record/record.hpp"
#include "review/dialogs/phrases.hpp"
#include "review/service/store.hpp"

#include <com/sun/star/drawing/XShape.hpp>
#include <com/sun/star/frame/XController.hpp>

namespace cuneiform::review {

/// The name of a kind in the interface, in English.
const char* labelOf(model::ScanRegion::Kind kind);

/// A Writer window that shows one scan, with a rectangle for each region and each merged cell, and
/// a line for each divider. It is a document of its own, so that no shape ever gets into the
/// user's.
class Board {
public:
    explicit Board(const Reference<css::uno::XComponentContext>& context);

    const Target& target() const { return target_; }
    Reference<css::frame::XController> controller() const;

    /// @param image may be null
    void showScan(const record::PageRecord& page, const images::Image* image,
                  const OUString& title);
    void draw(const layout::ScanRegions& regions);

    /// What the mouse has made of the regions that were drawn last.
    struct Reading {
        layout::ScanRegions regions;
        bool reshaped = false; ///< they no longer match the shapes one to one
        bool drawn = false;    ///< with one of Writer's tools
        std::optional<model::PixelBox> added;
        bool mergedNothing = false;
    };
    /// @param merging a rectangle that was drawn merges cells, and is no region
    Reading read(const layout::ScanRegions& drawn, bool merging) const;

    /// In rising order.
    std::vector<std::size_t> selected() const;
    void select(const std::vector<std::size_t>& indices) const;
    /// The merged cells that are selected, on the scan.
    std::vector<model::PixelBox> selectedCells() const;

private:
    using Shape = Reference<css::drawing::XShape>;
    struct Drawn {
        Shape shape;
        layout::Rect place; ///< as Writer took it
        std::size_t region = 0;
        bool level = false; ///< of a divider, as is `at`
        int at = 0;
        model::PixelBox cell; ///< of a merged cell
    };

    Drawn add(const char* service, const layout::Rect& place, model::Colour colour) const;
    void drawRegion(const model::ScanRegion& region, std::size_t index);
    model::PixelBox boxAt(const layout::Rect& place) const;
    void cutAlong(const layout::Rect& line, layout::ScanRegions& regions) const;
    std::vector<layout::Rect> readDividers(std::vector<Shape>& shapes, Reading& reading) const;
    void readCells(std::vector<Shape>& shapes, Reading& reading) const;
    static void takeRectangle(const model::PixelBox& box, bool merging, Reading& reading);
    std::vector<Shape> selection() const;

    Target target_;
    Phrases say_;
    model::Scan scan_;
    std::vector<Drawn> boxes_;
    std::vector<Drawn> dividers_;
    std::vector<Drawn> cells_;
};

} // namespace cuneiform::review
