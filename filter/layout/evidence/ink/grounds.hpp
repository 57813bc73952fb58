#pragma once

#include "images/bitmap.hpp"
#include "layout/evidence/text.hpp"

#include <vector>

namespace cuneiform::layout {

/// What a page is printed on: its paper, and the flat colours that lie behind text.
struct Grounds {
    struct Fill {
        model::PixelBox box;
        model::Colour colour;
    };

    model::Colour paper = model::white;
    /// The paper has one exact colour, as on a page that was never printed. Such a page has no
    /// dirt, so whatever differs from its ground is ink, however pale.
    bool clean = false;
    std::vector<Fill> fills; ///< each lies on those before it

    model::Colour under(const model::PixelBox& box) const;
};

/// @param em of the body text, in pixels
Grounds findGrounds(const images::Bitmap& scan, const TextLines& lines, int em);

} // namespace cuneiform::layout
