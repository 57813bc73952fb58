#pragma once

#include "files/fields.hpp"

namespace cuneiform::medley {

/// QuickDraw's, in pixels.
struct Rectangle {
    int top = 0;
    int left = 0;
    int bottom = 0;
    int right = 0;

    static Rectangle read(files::Fields fields) {
        return {fields.next<std::int16_t>(), fields.next<std::int16_t>(),
                fields.next<std::int16_t>(), fields.next<std::int16_t>()};
    }

    int width() const { return right - left; }
    int height() const { return bottom - top; }
    bool empty() const { return width() <= 0 || height() <= 0; }
    bool meets(const Rectangle& other) const {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
};

/// Twips to a pixel, which is not square.
struct Scale {
    double across = 0;
    double down = 0;

    model::Twips x(double pixels) const { return model::Twips::nearest(pixels * across); }
    model::Twips y(double pixels) const { return model::Twips::nearest(pixels * down); }
};

} // namespace cuneiform::medley
