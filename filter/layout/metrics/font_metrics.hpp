#pragma once

#include "model/fonts.hpp"

namespace cuneiform::layout {

struct Face {
    model::Typeface typeface = model::Typeface::serif;
    bool bold = false;
    bool italic = false;
    bool smallCaps = false;
};

inline Face faceOf(const model::CharFormat& format) {
    return {model::typefaceOf(format.font), format.bold, format.italic, format.smallCaps};
}

/// A glyph's advance and the edges of its ink, in ems from its origin, with y upwards.
struct GlyphShape {
    double advance = 0;
    double left = 0;
    double right = 0;
    double top = 0;
    double bottom = 0;
};

/// All that layout knows of fonts. Lengths are in ems.
class FontMetrics {
public:
    virtual ~FontMetrics() = default;
    virtual GlyphShape shape(Face face, char16_t character) const = 0;
    virtual double kerning(Face face, char16_t left, char16_t right) const = 0;
    /// Of a character after `previous`, with their kerning.
    virtual double advance(Face face, char16_t previous, char16_t character) const = 0;
    virtual double lineHeight(Face face) const = 0;
    virtual double descent(Face face) const = 0;
    /// Otherwise its shape is a guess.
    virtual bool has(Face face, char16_t character) const = 0;
};

/// From built-in tables: the same on every machine.
const FontMetrics& standardMetrics();

} // namespace cuneiform::layout
