#include "writer/characters.hpp"
#include "model/fonts.hpp"
#include "model/letters.hpp"
#include "model/scripts.hpp"

#include <com/sun/star/awt/FontFamily.hpp>
#include <com/sun/star/awt/FontPitch.hpp>
#include <com/sun/star/awt/FontSlant.hpp>
#include <com/sun/star/awt/FontStrikeout.hpp>
#include <com/sun/star/awt/FontUnderline.hpp>
#include <com/sun/star/awt/FontWeight.hpp>

#include <array>
#include <com/sun/star/style/CaseMap.hpp>

namespace cuneiform::writer {
namespace {

using namespace model;
namespace awt = css::awt;

void setFont(Properties& properties, const Font& font) {
    const std::array families{awt::FontFamily::DONTKNOW, awt::FontFamily::ROMAN,
                              awt::FontFamily::SWISS,    awt::FontFamily::MODERN,
                              awt::FontFamily::SCRIPT,   awt::FontFamily::DECORATIVE};
    const std::array pitches{awt::FontPitch::DONTKNOW, awt::FontPitch::FIXED,
                             awt::FontPitch::VARIABLE};
    properties.set("CharFontName", toOffice(font.name))
        .set("CharFontFamily", families.at(static_cast<std::size_t>(font.family)))
        .set("CharFontPitch", pitches.at(static_cast<std::size_t>(font.pitch)));
}

void setEscapement(Properties& properties, const CharFormat& format) {
    constexpr sal_Int16 automatic = 14000; // what the Superscript button sets
    constexpr sal_Int8 scriptPercent = 58;
    auto percent =
        static_cast<sal_Int16>(std::lround(100 * format.raise.real() / format.size.real()));
    if (format.script != Script::normal) {
        percent = format.script == Script::superscript ? automatic : -automatic;
    }
    properties.set("CharEscapement", percent)
        .set("CharEscapementHeight",
             format.script == Script::normal ? sal_Int8{100} : scriptPercent);
}

sal_Int32 colourOrAutomatic(const std::optional<Colour>& colour) {
    return colour ? static_cast<sal_Int32>(colour->rgb) : -1;
}

/// Writer has a language and a font of their own for Asian text, and others for complex scripts.
void setLanguage(Properties& properties, const CharFormat& format, const CharFormat* base) {
    const bool differs = base == nullptr || format.language != base->language;
    if (!differs && format.font == base->font) {
        return;
    }
    const OtherScript* script = otherScriptOf(format.language);
    if (differs) {
        // Writer would break a number or a Latin word anywhere, if it were marked as Chinese.
        properties.set(
            "CharLocale",
            localeOf(script != nullptr && script->isAsian() ? "en-US" : format.language));
    }
    if (script != nullptr) {
        const std::string_view font =
            format.font.family == FontFamily::sans ? script->sansFont : script->serifFont;
        properties
            .set(script->isAsian() ? "CharLocaleAsian" : "CharLocaleComplex",
                 localeOf(format.language))
            .set(script->isAsian() ? "CharFontNameAsian" : "CharFontNameComplex",
                 toOffice(std::string(font)));
    }
}

} // namespace

css::lang::Locale localeOf(const std::string& languageTag) {
    const std::size_t first = languageTag.find('-');
    if (first == std::string::npos) {
        return {toOffice(languageTag), {}, {}};
    }
    const std::size_t last = languageTag.rfind('-');
    const OUString country = toOffice(languageTag.substr(last + 1));
    // The office marks a tag that names a script with "qlt", and carries it whole in the variant.
    return first == last ? css::lang::Locale(toOffice(languageTag.substr(0, first)), country, {})
                         : css::lang::Locale("qlt", country, toOffice(languageTag));
}

bool goesBeyondWestern(std::u16string_view text) {
    // Accented Latin and Greek, punctuation and signs lie between the two kinds.
    return std::ranges::any_of(text, [](char16_t each) {
        return within(each, 0x0590, 0x1CFF) || within(each, 0x2E80, 0xFFEF);
    });
}

Properties characterProperties(const CharFormat& format, const CharFormat* base, bool allScripts) {
    const auto differs = [&](auto member) {
        return base == nullptr || format.*member != base->*member;
    };
    Properties properties;
    const auto setInScripts = [&](const char* western, const char* asian, const char* complex,
                                  auto value) {
        properties.set(western, value);
        if (allScripts) {
            properties.set(asian, value).set(complex, value);
        }
    };
    if (differs(&CharFormat::font)) {
        setFont(properties, format.font);
    }
    if (differs(&CharFormat::size)) {
        setInScripts("CharHeight", "CharHeightAsian", "CharHeightComplex",
                     static_cast<float>(format.size.points()));
    }
    if (differs(&CharFormat::bold)) {
        setInScripts("CharWeight", "CharWeightAsian", "CharWeightComplex",
                     format.bold ? awt::FontWeight::BOLD : awt::FontWeight::NORMAL);
    }
    if (differs(&CharFormat::italic)) {
        setInScripts("CharPosture", "CharPostureAsian", "CharPostureComplex",
                     format.italic ? awt::FontSlant_ITALIC : awt::FontSlant_NONE);
    }
    if (differs(&CharFormat::smallCaps)) {
        const std::array cases{css::style::CaseMap::NONE, css::style::CaseMap::SMALLCAPS};
        properties.set("CharCaseMap", cases.at(static_cast<std::size_t>(format.smallCaps)));
    }
    if (differs(&CharFormat::underline)) {
        const std::array lines{awt::FontUnderline::NONE, awt::FontUnderline::SINGLE,
                               awt::FontUnderline::DOUBLE};
        properties.set("CharUnderline", lines.at(static_cast<std::size_t>(format.underline)));
    }
    if (differs(&CharFormat::struckOut)) {
        properties.set("CharStrikeout",
                       format.struckOut ? awt::FontStrikeout::SINGLE : awt::FontStrikeout::NONE);
    }
    const auto setFlag = [&](const char* name, bool CharFormat::*flag) {
        if (differs(flag)) {
            properties.set(name, format.*flag);
        }
    };
    setFlag("CharContoured", &CharFormat::outlined);
    setFlag("CharShadowed", &CharFormat::shadowed);
    setFlag("CharHidden", &CharFormat::hidden);
    if (differs(&CharFormat::script) || differs(&CharFormat::raise)) {
        setEscapement(properties, format);
    }
    if (differs(&CharFormat::letterSpacing)) {
        properties.set("CharKerning", static_cast<sal_Int16>(hundredthsOfMm(format.letterSpacing)));
    }
    if (differs(&CharFormat::widthPercent)) {
        properties.set("CharScaleWidth", static_cast<sal_Int16>(format.widthPercent));
    }
    if (differs(&CharFormat::colour)) {
        properties.set("CharColor", colourOrAutomatic(format.colour));
    }
    if (differs(&CharFormat::background)) {
        properties.set("CharBackColor", colourOrAutomatic(format.background));
    }
    setLanguage(properties, format, base);
    return properties;
}

} // namespace cuneiform::writer
