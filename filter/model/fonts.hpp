#pragma once

#include "model/typefaces.hpp"
#include <array>

namespace cuneiform::model {

inline Typeface typefaceOf(const Font& font) {
    if (font.standIn) {
        return *font.standIn;
    }
    if (font.pitch == FontPitch::fixed || font.family == FontFamily::typewriter) {
        return Typeface::fixedPitch;
    }
    return font.family == FontFamily::sans ? Typeface::sans : Typeface::serif;
}

inline Font standardFont(Typeface typeface) {
    const KnownTypeface& known = knownTypefaces.at(static_cast<std::size_t>(typeface));
    return {known.name, known.family,
            typeface == Typeface::fixedPitch ? FontPitch::fixed : FontPitch::variable,
            typeface > Typeface::fixedPitch ? std::optional(typeface) : std::nullopt};
}

} // namespace cuneiform::model
