#include "proof/vocabulary.hpp"

#include "model/letters.hpp"
#include "model/text.hpp"

#include <algorithm>

namespace cuneiform::proof {
namespace {

using namespace model;

constexpr std::u16string_view separators = u" \t\n-–—/\uFFF9\uFFFC";

bool isCyrillic(char16_t character) {
    return within(character, 0x400, 0x52F);
}

bool isWrittenInCyrillic(const std::string& language) {
    constexpr std::array languages{"ru", "uk", "bg", "sr", "be", "mk", "kk"};
    return std::ranges::count(languages, language.substr(0, 2)) > 0;
}

/// As in "waLl" and "AVe", but not in the plural "MPs".
bool hasCapitalInside(std::u16string_view word) {
    for (std::size_t at = 1; at < word.size(); ++at) {
        const std::u16string_view rest = word.substr(at + 1);
        const bool goesOnSmall = !rest.empty() && isLowerCase(rest.front()) && rest != u"s";
        if (isUpperCase(word[at]) &&
            (isLowerCase(word[at - 1]) || (isUpperCase(word[at - 1]) && goesOnSmall))) {
            return true;
        }
    }
    return false;
}

} // namespace

bool isMisshapen(std::u16string_view word) {
    constexpr std::size_t longestEnding = 2; // as in 21st
    const auto letters = static_cast<std::size_t>(std::ranges::count_if(word, isLetter));
    const auto cyrillic = static_cast<std::size_t>(std::ranges::count_if(word, isCyrillic));
    if (letters == 0) {
        return false;
    }
    if (std::ranges::any_of(word, isDigit)) {
        return letters > longestEnding ||
               std::any_of(word.end() - static_cast<std::ptrdiff_t>(letters), word.end(), isDigit);
    }
    const std::size_t prefix = word.starts_with(u"Mc") || word.starts_with(u"Mac") ? 3 : 0;
    const std::u16string_view rest = word.substr(std::min(prefix, word.size()));
    return (cyrillic > 0 && cyrillic < letters) ||
           word.find_first_of(u"~<>|{}^\\«»") != std::u16string_view::npos ||
           hasCapitalInside(rest);
}

bool isCapitalised(std::u16string_view word) {
    return !word.empty() && isUpperCase(word.front());
}

Vocabulary::Vocabulary(model::SpellingCheck check, std::vector<std::string> languages)
    : check_(std::move(check)), languages_(std::move(languages)) {}

void Vocabulary::add(std::u16string_view text) {
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(separators), text.size());
        std::u16string word(coreOf(text.substr(0, end)));
        text.remove_prefix(std::min(end + 1, text.size()));
        std::erase(word, softHyphen);
        if (word.size() <= longestWord && std::ranges::any_of(word, isLetter)) {
            Entry& entry = entries_[foldCase(word)];
            if (entry.count++ == 0 ||
                (isCapitalised(entry.form) && !isMisshapen(word) && isLowerCase(word.back()))) {
                entry.form = std::move(word);
            }
        }
    }
}

int Vocabulary::countOf(const std::u16string& word) const {
    const auto found = entries_.find(foldCase(word));
    return found == entries_.end() ? 0 : found->second.count;
}

std::optional<bool> Vocabulary::isSpeltRight(const std::u16string& word) const {
    const bool cyrillic = std::ranges::any_of(word, isCyrillic);
    const auto language = std::ranges::find(languages_, cyrillic, isWrittenInCyrillic);
    if (!check_ || language == languages_.end() || word.empty()) {
        return std::nullopt;
    }
    const auto [known, isNew] = spellings_.try_emplace(word);
    if (isNew) {
        known->second = check_(word, *language);
        // The checker passes what has digits, and cuts at some signs.
        if (known->second && (std::ranges::any_of(word, isDigit) || isMisshapen(word))) {
            known->second = false;
        }
    }
    return known->second;
}

bool Vocabulary::isSound(const std::u16string& word) const {
    constexpr int fewestUses = 3;
    const std::optional<bool> right = isSpeltRight(word);
    return right == true ||
           ((!right || isCapitalised(word)) && countOf(word) >= fewestUses && !isMisshapen(word));
}

std::string Vocabulary::missingDictionary() const {
    return check_ && !languages_.empty() && !check_(u"a", languages_.front()) ? languages_.front()
                                                                              : "";
}

} // namespace cuneiform::proof
