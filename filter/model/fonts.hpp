#pragma once

#include "model/format.hpp"

namespace cuneiform::model {

/// The three typefaces that CuneiForm knows, and that every office has or has twins of.
enum class Typeface : std::uint8_t { serif, sans, fixedPitch };

inline Typeface typefaceOf(const Font& font) {
    if (font.pitch == FontPitch::fixed || font.family == FontFamily::typewriter) {
        return Typeface::fixedPitch;
    }
    return font.family == FontFamily::sans ? Typeface::sans : Typeface::serif;
}

inline Font standardFont(Typeface typeface) {
    switch (typeface) {
    case Typeface::sans:
        return {"Arial", FontFamily::sans, FontPitch::variable};
    case Typeface::fixedPitch:
        return {"Courier New", FontFamily::typewriter, FontPitch::fixed};
    default:
        return {};
    }
}

} // namespace cuneiform::model
