#include "readers/ed/languages.hpp"

#include <array>

namespace cuneiform::ed {
namespace {

constexpr std::array<Language, 28> languages{{
    {"en-US"},
    {"de-DE"},
    {"fr-FR"},
    {"ru-RU", 1251},
    {"sv-SE"},
    {"es-ES"},
    {"it-IT"},
    {"ru-RU", 1251, true},
    {"uk-UA", 1251},
    {"sr-RS", 1251},
    {"hr-HR", 1250},
    {"pl-PL", 1250},
    {"da-DK"},
    {"pt-PT"},
    {"nl-NL"},
    {"zxx", 1251}, // digits only
    {"uz-Cyrl-UZ", 1251},
    {"kk-KZ", 1251},
    {"kk-KZ", 1251, true},
    {"cs-CZ", 1250},
    {"ro-RO", 1250},
    {"hu-HU", 1250},
    {"bg-BG", 1251},
    {"sl-SI", 1250},
    {"lv-LV", 1257},
    {"lt-LT", 1257},
    {"et-EE", 1257},
    {"tr-TR", 1254},
}};

bool isDefined(int number) {
    return number >= 0 && number < static_cast<int>(languages.size());
}

} // namespace

const Language& languageOf(int number) {
    return languages[isDefined(number) ? number : 0];
}

char16_t signMeantBy(char16_t character, int pageNumber) {
    const Language& page = languageOf(pageNumber);
    switch (character) {
    case u'°':
        return u'•';
    case u'\u00A0':
        return page.tag == "es-ES" ? u'¿' : character;
    case u'¹': // the byte of Cyrillic's numero sign, which it writes in every language
        return u'№';
    case u'ª':
        return page.tag == "fr-FR" ? u'Œ' : character;
    case u'¬':
        return page.tag == "fr-FR" ? u'œ' : character;
    default:
        return character;
    }
}

std::string_view languageOfGlyph(int number, int pageNumber, int codePage) {
    // The engine has no number for Greek, so only the font can tell.
    if (codePage == 1253) {
        return "el-GR";
    }
    // The engine tags every Cyrillic glyph as Russian.
    const Language& page = languageOf(pageNumber);
    const bool cyrillicPage = page.codePage == 1251 && page.tag != "zxx";
    if (!isDefined(number) || (number == russian && cyrillicPage)) {
        return page.tag;
    }
    return languageOf(number).tag;
}

} // namespace cuneiform::ed
