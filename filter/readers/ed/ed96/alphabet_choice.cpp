#include "readers/ed/ed96/alphabet_choice.hpp"

#include "model/letters.hpp"
#include "model/text.hpp"
#include "readers/ed/ed96/alphabets.hpp"
#include "readers/ed/languages.hpp"

namespace cuneiform::ed {
namespace {

using namespace model;

bool isCyrillic(char16_t character) {
    return within(character, u'Ѐ', u'ґ');
}
bool isAsciiLetter(char16_t character) {
    return within(character, u'a', u'z') || within(character, u'A', u'Z');
}
bool isAccented(char16_t character) {
    return within(character, u'À', u'ɏ') && isLetter(character);
}
/// Of the alphabets that the engine reads.
bool isKnownLetter(char16_t character) {
    return isAsciiLetter(character) || isAccented(character) || isCyrillic(character);
}

/// How much a character beyond ASCII looks like text, between its neighbours.
double likelihoodOf(char16_t before, char16_t character, char16_t after) {
    constexpr std::u16string_view commonest = u"оеаинтсрвлкмдпу";
    constexpr std::u16string_view marks = u"«»„“”‘’–—…•№©®™¡¿%!?§";
    if (isKnownLetter(character) && !isLowerCase(character) && isLowerCase(before)) {
        return -2;
    }
    if (isCyrillic(character)) {
        if (isAsciiLetter(before) || isAsciiLetter(after)) {
            return -2;
        }
        if (commonest.find(foldCase({character})[0]) != std::u16string_view::npos) {
            return 3;
        }
        return within(character, u'А', u'я') || character == u'ё' ? 1.5 : 0.5;
    }
    if (isKnownLetter(character) || lettersOf(character)) {
        return isAccented(before) || isCyrillic(before) ? -1 : 2;
    }
    if (marks.find(character) != std::u16string_view::npos) {
        return isKnownLetter(before) && isKnownLetter(after) && character != u'’' ? -1 : 1;
    }
    return isKnownLetter(before) || isKnownLetter(after) ? -4 : -1;
}

struct Candidate {
    std::string name; ///< as the option spells it
    CodePage alphabet;
    int language = 0;
    double score = 0;
};

std::vector<Candidate> candidatesFor(int language) {
    const int windows = languageOf(language).codePage;
    const auto numbered = [](int number, int own) {
        return Candidate{std::to_string(number), CodePage::get(number), own};
    };
    std::vector<Candidate> all{numbered(windows, language)};
    if (windows != 1251) {
        all.push_back({"engine", enginesAlphabet(language), language});
    }
    // English is number 0, which is also what a writer leaves when it says nothing.
    if (windows == 1251 || language == 0) {
        const int cyrillic = language == 0 ? russian : language;
        all.push_back(numbered(866, cyrillic));
        if (language == 0) {
            all.push_back(numbered(1251, cyrillic));
        }
        all.push_back({"engine", enginesAlphabet(cyrillic), cyrillic});
    }
    return all;
}

void rate(Candidate& candidate, const std::vector<std::uint8_t>& text) {
    const CodePage& alphabet = candidate.alphabet;
    const bool engine = candidate.name == "engine";
    for (std::size_t i = 1; i + 1 < text.size(); ++i) {
        if (text[i] >= 0x80 && text[i] != 0xB0) {
            const double likelihood =
                likelihoodOf(alphabet[text[i - 1]], alphabet[text[i]], alphabet[text[i + 1]]);
            // The engine's codes for italic shapes are far rarer than the letters that they stand
            // for.
            candidate.score += engine && text[i] >= 0xF0 && isCyrillic(alphabet[text[i]])
                                   ? std::min(likelihood, 1.0)
                                   : likelihood;
        }
    }
}

} // namespace

AlphabetChoice chooseAlphabet(const std::vector<std::uint8_t>& text, int language,
                              const ReadOptions& options) {
    constexpr double clearLead = 4;
    std::vector<Candidate> candidates = candidatesFor(language);
    if (options.enginesAlphabet) {
        std::erase_if(candidates, [](const Candidate& each) { return each.name != "engine"; });
    } else if (const std::optional<int> chosen = options.codePage) {
        const bool cyrillic = isCyrillic(CodePage::get(*chosen)[0xE0]);
        candidates = {{"", CodePage::get(*chosen), cyrillic && language == 0 ? russian : language}};
    }
    for (Candidate& candidate : candidates) {
        rate(candidate, text);
    }
    std::ranges::stable_sort(candidates, std::greater{}, &Candidate::score);
    const Candidate& best = candidates.front();
    for (const Candidate& rival : candidates) {
        const auto differs = [&](std::uint8_t byte) {
            return byte >= 0x80 && byte != 0xB0 && rival.alphabet[byte] != best.alphabet[byte];
        };
        if (rival.name != best.name && rival.score > std::max(best.score - clearLead, 0.0) &&
            std::ranges::any_of(text, differs)) {
            return {best.alphabet, best.language,
                    "the text was read with codepage=" + best.name +
                        "; if its letters are wrong, try the option codepage=" + rival.name};
        }
    }
    return {best.alphabet, best.language};
}

} // namespace cuneiform::ed
