#include "markup/languages.hpp"

#include "markup/tree.hpp"
#include "model/letters.hpp"
#include "model/text.hpp"

#include <array>
#include <map>

namespace cuneiform::markup {

using namespace model;

namespace {

struct KnownLanguage {
    std::string_view tag;
    std::string_view codes;    ///< of ISO 639-2
    std::u16string_view words; ///< that are common in it and rare in the others
    char16_t first = 0;        ///< of a script that points to it
    char16_t last = 0;
};

constexpr std::array<KnownLanguage, 35> knownLanguages{{
    {"en-US", "eng enm", u" the and of with that "},
    {"de-DE", "deu ger frk", u" und die nicht von ist "},
    {"fr-FR", "fra fre frm", u" les et une est dans "},
    {"es-ES", "spa", u" los y las por el "},
    {"it-IT", "ita", u" che di il della per "},
    {"nl-NL", "nld dut", u" het een van niet zijn "},
    {"pt-PT", "por", u" não uma os com dos "},
    {"da-DK", "dan", u" og af til paa på "},
    {"sv-SE", "swe", u" och att som är för "},
    {"pl-PL", "pol", u" się nie jest że w "},
    {"ru-RU", "rus", u"", 0x400, 0x4FF},
    {"el-GR", "ell gre grc", u"", 0x370, 0x3FF},
    {"he-IL", "heb", u"", 0x590, 0x5FF},
    {"ar-SA", "ara", u"", 0x600, 0x6FF},
    {"ja-JP", "jpn", u"", 0x3040, 0x30FF},
    {"zh-CN", "zho chi", u"", 0x4E00, 0x9FFF},
    {"ko-KR", "kor", u"", 0xAC00, 0xD7AF},
    {"uk-UA", "ukr"},
    {"bg-BG", "bul"},
    {"sr-RS", "srp"},
    {"hr-HR", "hrv"},
    {"cs-CZ", "ces cze"},
    {"sk-SK", "slk slo"},
    {"sl-SI", "slv"},
    {"hu-HU", "hun"},
    {"ro-RO", "ron rum"},
    {"fi-FI", "fin"},
    {"et-EE", "est"},
    {"lv-LV", "lav"},
    {"lt-LT", "lit"},
    {"nb-NO", "nor nob no"},
    {"tr-TR", "tur"},
    {"la-VA", "lat"},
    {"ca-ES", "cat"},
    {"fa-IR", "fas per"},
}};

void voteFor(const ReadWord& word, std::map<std::string, double>& votes) {
    std::u16string text = u" ";
    for (const ReadLetter& letter : word.letters) {
        text += letter.character;
    }
    text = foldCase(text + u' ');
    for (const KnownLanguage& known : knownLanguages) {
        if (known.words.find(text) != std::u16string_view::npos ||
            within(text[1], known.first, known.last)) {
            // Japanese is written with Chinese signs too.
            votes[std::string(known.tag)] += known.tag == "ja-JP" ? 5 : 1;
        }
    }
}

} // namespace

std::string languageTagOf(std::string_view code) {
    const std::string lower = lowerCase(code);
    std::string language = lower.substr(0, lower.find_first_of("-_+ "));
    const auto isLetters = [](std::string_view text) {
        return std::ranges::all_of(text, [](char each) { return each >= 'a' && each <= 'z'; });
    };
    if (language.size() < 2 || language.size() > 3 || !isLetters(language) || language == "und" ||
        language == "osd") {
        return {};
    }
    if (const std::string country = lower.substr(std::min(language.size() + 1, lower.size()));
        language.size() == 2 && country.size() == 2 && isLetters(country)) {
        return language + '-' + static_cast<char>(country[0] - 'a' + 'A') +
               static_cast<char>(country[1] - 'a' + 'A');
    }
    for (const KnownLanguage& known : knownLanguages) {
        if (known.tag.substr(0, 2) == language ||
            std::ranges::count(tokensOf(known.codes), language) > 0) {
            return std::string(known.tag);
        }
    }
    return language;
}

std::string languageOf(const ReadPage& page) {
    std::map<std::string, double> stated;
    std::map<std::string, double> guessed{{"en-US", 0.5}};
    for (const ReadParagraph& paragraph : page.paragraphs) {
        for (const ReadLine& line : paragraph.lines) {
            for (const ReadWord& word : line.words) {
                if (const std::string& own = word.letters.front().format.language; !own.empty()) {
                    ++stated[own];
                } else if (stated.empty()) {
                    voteFor(word, guessed);
                }
            }
        }
    }
    return std::ranges::max_element(stated.empty() ? guessed : stated, {},
                                    [](const auto& each) { return each.second; })
        ->first;
}

} // namespace cuneiform::markup
