#include "readers/ed/ed96/alphabets.hpp"

#include "readers/ed/languages.hpp"

namespace cuneiform::ed {
namespace {

using namespace model;

// Unicode has no ligatures for these, and no use for half a per cent sign.
constexpr char16_t rt = 0xE000;
constexpr char16_t ri = 0xE001;
constexpr char16_t lowerHalfOfPerCent = 0xE002;

using Codes = std::initializer_list<std::pair<int, char16_t>>;

void define(CodePage& alphabet, Codes codes) {
    for (const auto& [code, character] : codes) {
        alphabet.redefine(code, character);
    }
}

void defineCyrillic(CodePage& alphabet, std::string_view language) {
    define(alphabet, {{0xC8, u'Ё'},
                      {0xC0, u'ё'},
                      {0xD5, u'„'},
                      {0xF0, u'д'},
                      {0xF1, u'д'},
                      {0xF5, u'т'},
                      {0xF7, u'и'},
                      {0xF8, u'г'},
                      {0xFD, u'а'}});
    if (language == "sr-RS") {
        define(alphabet, {{0xD3, u'Ђ'},
                          {0xD4, u'ђ'},
                          {0xCD, u'Љ'},
                          {0xC4, u'љ'},
                          {0xCB, u'Њ'},
                          {0xC2, u'њ'},
                          {0xD2, u'Ћ'},
                          {0xD1, u'ћ'},
                          {0xCA, u'Џ'},
                          {0xC1, u'џ'},
                          {0xD6, u'Ј'},
                          {0xD9, u'ј'}});
    } else {
        define(alphabet, {{0xC6, u'І'},
                          {0xDA, u'і'},
                          {0xC5, u'Ї'},
                          {0xC2, u'ї'},
                          {0xCC, u'Є'},
                          {0xC9, u'є'},
                          {0xC7, u'Ґ'},
                          {0xD6, u'ґ'}});
    }
}

} // namespace

CodePage enginesAlphabet(int language) {
    const Language& own = languageOf(language);
    CodePage alphabet = CodePage::get(own.codePage == 1251 ? 866 : own.codePage);
    define(alphabet, {{0x23, u'№'}, {0x5F, u'—'}, {0xD0, u'™'}, {0xD7, u'«'},
                      {0xD8, u'»'}, {0xDD, u'©'}, {0xDE, u'®'}, {0xFE, u'•'},
                      {0xB1, u'ﬁ'}, {0xB2, u'ﬂ'}, {0xB3, u'ﬀ'}, {0xB4, u'ﬃ'},
                      {0xB5, rt},   {0xB6, ri},   {0xB7, u'%'}, {0xB8, lowerHalfOfPerCent},
                      {0xB9, u'ﬄ'}, {0xBA, u'i'}, {0xBB, u'j'}, {0xBC, u'!'},
                      {0xBD, u'?'}, {0xBE, u'¡'}, {0xBF, u'¿'}});
    if (own.codePage == 1251) {
        defineCyrillic(alphabet, own.tag);
    } else if (own.codePage == 1250) {
        // These letters keep their places, and what had them moves aside.
        for (const int code : {0xB3, 0xB9, 0xBA, 0xBC, 0xBE, 0xBF, 0xD0, 0xD8, 0xDD, 0xDE, 0xFE}) {
            alphabet.redefine(code, CodePage::get(1250)[code]);
        }
        define(alphabet, {{0x80, u'ﬀ'},
                          {0x81, u'ﬄ'},
                          {0x90, u'!'},
                          {0xA0, u'i'},
                          {0xA2, u'»'},
                          {0xA8, u'™'},
                          {0xFF, u'•'}});
    } else {
        define(
            alphabet,
            {{0xAA, u'Œ'}, {0xAC, u'œ'}, {0xA0, u'¿'}, {0xD8, own.tag == "da-DK" ? u'Ø' : u'»'}});
    }
    return alphabet;
}

std::optional<std::u16string_view> lettersOf(char16_t ligature) {
    switch (ligature) {
    case u'ﬀ':
        return u"ff";
    case u'ﬁ':
        return u"fi";
    case u'ﬂ':
        return u"fl";
    case u'ﬃ':
        return u"ffi";
    case u'ﬄ':
        return u"ffl";
    case rt:
        return u"rt";
    case ri:
        return u"ri";
    case lowerHalfOfPerCent:
        return u"";
    default:
        return std::nullopt;
    }
}

void expandLigatures(Line& line) {
    for (Run& run : line.runs) {
        if (std::ranges::all_of(run.glyphs,
                                [](const Glyph& glyph) { return glyph.character < rt; })) {
            continue;
        }
        std::vector<Glyph> glyphs;
        for (const Glyph& glyph : run.glyphs) {
            const std::u16string_view letters =
                lettersOf(glyph.character).value_or(std::u16string_view(&glyph.character, 1));
            for (std::size_t i = 0; i < letters.size(); ++i) {
                Glyph& part = glyphs.emplace_back(glyph);
                part.character = letters[i];
                part.box.width /= letters.size();
                part.box.x += i * part.box.width;
                part.alternativeCount = letters.size() == 1 ? glyph.alternativeCount : 0;
            }
        }
        run.glyphs = std::move(glyphs);
    }
    std::erase_if(line.runs, [](const Run& run) { return run.glyphs.empty(); });
}

} // namespace cuneiform::ed
