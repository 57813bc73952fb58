#pragma once

#include "images/bitmap.hpp"
#include "layout/geometry/geometry.hpp"
#include "support/press.hpp"

#include <functional>

namespace cuneiform::test {

/// The scan of an A4 page from the press, with only what is drawn on it. Lengths are twips.
class Canvas {
public:
    Canvas& fill(layout::Span x, layout::Span y);

    Canvas& outline(layout::Span x, layout::Span y, double thickness = 15);

    /// Gives each glyph of the page a stem, as many pixels wide as `stemOf` says for its box.
    Canvas& print(const Press& press, const std::function<int(const model::PixelBox&)>& stemOf);

    /// The glyphs get thin stems unless they were printed, since a scan without them is not used.
    layout::Host hostFor(const Press& press) const;
    model::Document layOut(const Press& press, layout::Mode mode = layout::Mode::editable) const {
        return layout::layOut(press.file.read(), mode, layout::standardMetrics(), hostFor(press));
    }

private:
    images::Bitmap pixels_{2480, 3508, 8, {model::Colour{0xFFFFFF}, model::Colour{0}}};
    bool printed_ = false;
};

} // namespace cuneiform::test
