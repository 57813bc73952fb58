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

/// A free font with the letters of a language that is not written in Latin, Greek or Cyrillic ones;
/// empty for any other.
inline std::string fontForScriptOf(std::string_view tag) {
    constexpr auto fonts = std::to_array<std::pair<std::string_view, const char*>>(
        {{" he yi ", "Liberation Serif"},
         {" ar fa ur ps ug ", "Noto Naskh Arabic"},
         {" zh ", "Noto Serif CJK SC"},
         {" ja ", "Noto Serif CJK JP"},
         {" ko ", "Noto Serif CJK KR"},
         {" hi mr ne sa ", "Noto Serif Devanagari"},
         {" th ", "Noto Serif Thai"},
         {" bn as ", "Noto Serif Bengali"},
         {" ta ", "Noto Serif Tamil"},
         {" te ", "Noto Serif Telugu"},
         {" kn ", "Noto Serif Kannada"},
         {" ml ", "Noto Serif Malayalam"}});
    const std::string language = ' ' + std::string(tag.substr(0, tag.find('-'))) + ' ';
    for (const auto& [languages, font] : fonts) {
        if (languages.find(language) != std::string_view::npos) {
            return font;
        }
    }
    return {};
}

} // namespace cuneiform::model
