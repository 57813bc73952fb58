#include "ocr/languages.hpp"

#include "files/ascii.hpp"
#include "model/letters.hpp"
#include "model/scripts.hpp"
#include "model/text.hpp"

#include <array>
#include <map>

namespace cuneiform::ocr {

using namespace model;

namespace {

struct KnownLanguage {
    std::string_view tag;
    std::string_view codes;    ///< of ISO 639-2
    std::u16string_view words; ///< that are common in it and rare in the others
    char16_t first = 0;        ///< of a script that points to it
    char16_t last = 0;
};

constexpr auto knownLanguages = std::to_array<KnownLanguage>({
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
    {"he-IL", "heb"},
    {"ar-SA", "ara"},
    {"ja-JP", "jpn"},
    {"zh-CN", "zho chi"},
    {"ko-KR", "kor"},
    {"hy-AM", "hye arm", u"", 0x530, 0x58F},
    {"ka-GE", "kat geo", u"", 0x10A0, 0x10FF},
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
});

/// The rest of Tesseract's languages that the office knows, each code before its tag.
constexpr std::string_view rarerLanguages =
    "afr af-ZA amh am-ET asm as-IN aze az-AZ bel be-BY ben bn-IN bod bo-CN bos bs-BA bre br-FR "
    "cos co-FR cym cy-GB div dv-MV dzo dz-BT epo eo eus eu-ES fao fo-FO fry fy-NL gla gd-GB "
    "gle ga-IE glg gl-ES guj gu-IN hat ht-HT hin hi-IN ind id-ID isl is-IS kan kn-IN "
    "kaz kk-KZ khm km-KH kir ky-KG lao lo-LA ltz lb-LU mal ml-IN mar mr-IN mkd mk-MK "
    "mlt mt-MT mon mn-MN mri mi-NZ msa ms-MY mya my-MM nep ne-NP oci oc-FR ori or-IN pan pa-IN "
    "pus ps-AF san sa-IN sin si-LK snd sd-PK sqi sq-AL swa sw-TZ syr syr-TR tam ta-IN tat tt-RU "
    "tel te-IN tgk tg-TJ tgl tl-PH tha th-TH tir ti-ER uig ug-CN urd ur-PK uzb uz-UZ vie vi-VN "
    "yid yi-001 yor yo-NG";

/// With the country that the office has for it.
std::string usualTagOf(const std::string& language) {
    const auto isOwn = [&](std::string_view tag) {
        return tag.substr(0, tag.find('-')) == language;
    };
    for (const KnownLanguage& known : knownLanguages) {
        if (isOwn(known.tag) || std::ranges::count(files::tokensOf(known.codes), language) > 0) {
            return std::string(known.tag);
        }
    }
    static const std::vector<std::string_view> rarer = files::tokensOf(rarerLanguages);
    const auto found = std::ranges::find_if(rarer, isOwn);
    return found == rarer.end() ? language
                                : std::string(rarer[(found - rarer.begin()) / 2 * 2 + 1]);
}

std::string winnerOf(const std::map<std::string, double>& votes) {
    return std::ranges::max_element(votes, {}, [](const auto& each) { return each.second; })->first;
}

void voteFor(const ReadWord& word, std::map<std::string, double>& votes) {
    std::u16string text = u" ";
    for (const ReadLetter& letter : word.letters) {
        text += letter.character;
    }
    text = foldCase(text + u' ');
    for (const KnownLanguage& known : knownLanguages) {
        if (known.words.find(text) != std::u16string_view::npos ||
            within(text[1], known.first, known.last)) {
            ++votes[std::string(known.tag)];
        }
    }
    if (const OtherScript* script = otherScriptOf(text[1])) {
        // Japanese is written with Chinese signs too.
        votes[std::string(script->likeliest)] += script->likeliest == "ja-JP" ? 5 : 1;
    }
}

} // namespace

std::string languageTagOf(std::string_view code) {
    std::string lower = files::lowerCase(code.substr(0, code.find_first_of("+ ")));
    std::ranges::replace_if(
        lower, [](char each) { return each == '-' || each == '_'; }, ' ');
    const std::vector<std::string_view> parts = files::tokensOf(lower);
    const std::string language(parts.empty() ? "" : parts.front());
    const auto isLetters = [](std::string_view text) {
        return std::ranges::all_of(text, [](char each) { return each >= 'a' && each <= 'z'; });
    };
    if (language.size() < 2 || language.size() > 3 || !isLetters(language) || language == "und" ||
        language == "osd") {
        return {};
    }
    const auto has = [&](std::string_view part) { return std::ranges::count(parts, part) > 0; };
    const std::string usual = usualTagOf(language);
    std::string tag = usual.substr(0, usual.find('-'));
    std::string country = usual.substr(tag.size());
    if (tag == "zh" && (has("tra") || has("hant"))) {
        country = "-TW";
    } else if (tag == "sr" && has("latn")) {
        tag += "-Latn";
    } else if ((tag == "az" || tag == "uz") && has("cyrl")) {
        tag += "-Cyrl";
    }
    if (const std::string_view last = parts.back();
        parts.size() > 1 && last.size() == 2 && isLetters(last)) {
        country = {'-', static_cast<char>(last[0] - 'a' + 'A'),
                   static_cast<char>(last[1] - 'a' + 'A')};
    }
    return tag + country;
}

std::string languageTagOfName(std::string_view name) {
    // The names whose first three letters are no code of theirs.
    static const std::map<std::string, const char*> unlike{{"chinesetaiwan", "chi_tra"},
                                                           {"japanese", "jpn"},
                                                           {"croatian", "hrv"},
                                                           {"serbian", "srp"},
                                                           {"slovak", "slk"},
                                                           {"slovenian", "slv"},
                                                           {"romanian", "ron"},
                                                           {"latvian", "lav"},
                                                           {"icelandic", "isl"},
                                                           {"armenian", "hye"},
                                                           {"georgian", "kat"},
                                                           {"irish", "gle"},
                                                           {"welsh", "cym"},
                                                           {"basque", "eus"},
                                                           {"albanian", "sqi"},
                                                           {"macedonian", "mkd"},
                                                           {"farsi", "fas"}};
    std::string lower = files::lowerCase(name);
    lower.erase(0, lower.starts_with("old") ? 3 : 0);
    const auto other = std::ranges::find_if(
        unlike, [&](const auto& each) { return lower.starts_with(each.first); });
    const std::string tag =
        languageTagOf(other == unlike.end() ? lower.substr(0, 3) : other->second);
    return tag.find('-') == std::string::npos ? "" : tag;
}

std::string languageOf(const ReadPage& page) {
    std::map<std::string, double> stated;
    forEachWord(page,
                [&](const ReadWord& word) { ++stated[word.letters.front().format.language]; });
    stated.erase("");
    return stated.empty() ? evidentLanguageOf(page) : winnerOf(stated);
}

std::string evidentLanguageOf(const ReadPage& page) {
    std::map<std::string, double> votes{{"en-US", 0.5}};
    forEachWord(page, [&](const ReadWord& word) { voteFor(word, votes); });
    return winnerOf(votes);
}

bool showsALanguage(const ReadPage& page) {
    constexpr int fewestCommon = 8;
    constexpr int wordsToOne = 25;
    std::map<std::string_view, int> common;
    int words = 0;
    forEachWord(page, [&](const ReadWord& word) {
        ++words;
        const std::u16string text = foldCase(u' ' + textOf(word.letters) + u' ');
        for (const KnownLanguage& known : knownLanguages) {
            common[known.tag] +=
                word.letters.size() > 2 && known.words.find(text) != std::u16string_view::npos ? 1
                                                                                               : 0;
        }
    });
    return std::ranges::any_of(common, [&](const auto& each) {
        return each.second >= std::max(fewestCommon, words / wordsToOne);
    });
}

std::string codeOf(std::string_view tag) {
    const auto* known = std::ranges::find(knownLanguages, tag, &KnownLanguage::tag);
    return known == knownLanguages.end() ? ""
           : tag == "zh-CN"              ? "chi_sim"
                                         : std::string(known->codes.substr(0, 3));
}

} // namespace cuneiform::ocr
