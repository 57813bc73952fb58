#include "proof/confusions.hpp"

#include "model/letters.hpp"

#include <algorithm>
#include <array>
#include <boost/container_hash/hash.hpp>
#include <cmath>
#include <set>

namespace cuneiform::proof {
namespace {

constexpr std::size_t longestRead = 3;
constexpr std::size_t longestPrinted = 2;
constexpr std::size_t mostKept = 60;

/// Visits a key for each way to leave out up to `longest` letters in a row.
template <class Visit>
void forEachGap(std::u16string_view word, std::size_t longest, Visit visit) {
    for (std::size_t at = 0; at <= word.size(); ++at) {
        for (std::size_t length = 0; length <= std::min(longest, word.size() - at); ++length) {
            if (word.size() - length >= std::min<std::size_t>(word.size() / 2, 2) &&
                length < word.size()) {
                std::size_t key = std::hash<std::u16string_view>()(word.substr(0, at));
                boost::hash_combine(key,
                                    std::hash<std::u16string_view>()(word.substr(at + length)));
                visit(key);
            }
        }
    }
}

/// Shapes that are alike in any old type. They start the learning off on a short text.
std::map<Confusion, double> likeShapes() {
    constexpr std::array<std::pair<std::u16string_view, std::u16string_view>, 22> pairs{
        {{u"rn", u"m"}, {u"m", u"rn"}, {u"in", u"m"}, {u"li", u"h"}, {u"b", u"h"}, {u"c", u"e"},
         {u"e", u"c"},  {u"l", u"i"},  {u"1", u"l"},  {u"1", u"i"},  {u"0", u"o"}, {u"cl", u"d"},
         {u"vv", u"w"}, {u"u", u"n"},  {u"n", u"u"},  {u"п", u"н"},  {u"н", u"п"}, {u"и", u"н"},
         {u"н", u"и"},  {u"с", u"е"},  {u"ьi", u"ы"}, {u"0", u"о"}}};
    std::map<Confusion, double> weights;
    for (const auto& [read, printed] : pairs) {
        weights[{std::u16string(read), std::u16string(printed)}] = 0.8;
    }
    return weights;
}

struct Explanation {
    Confusion confusion;
    double frequency = 0; ///< of the sound word
};

std::set<char16_t> alphabetOf(const Vocabulary& vocabulary) {
    constexpr std::size_t largest = 70;
    std::set<char16_t> letters;
    for (const auto& entry : vocabulary.entries()) {
        std::ranges::copy_if(entry.first, std::inserter(letters, letters.end()), model::isLetter);
    }
    return letters.size() <= largest ? letters : std::set<char16_t>();
}

/// A letter that is nearly always misread leaves no sound words in the text, so the dictionary is
/// asked for each letter in each place.
void explainByDictionary(const std::u16string& word, const std::set<char16_t>& alphabet,
                         const Vocabulary& vocabulary, std::vector<Explanation>& explanations) {
    constexpr double unseenWord = 0.3;
    for (std::size_t at = 0; at < word.size(); ++at) {
        for (std::size_t length = 1; length <= std::min(longestPrinted, word.size() - at);
             ++length) {
            for (const char16_t letter : alphabet) {
                const std::u16string other = std::u16string(word).replace(at, length, 1, letter);
                if (vocabulary.countOf(other) == 0 && vocabulary.isSpeltRight(other) == true) {
                    explanations.push_back({differenceOf(word, other), unseenWord});
                }
            }
        }
    }
}

} // namespace

Confusion differenceOf(std::u16string_view read, std::u16string_view printed) {
    while (!read.empty() && !printed.empty() && read.back() == printed.back()) {
        read.remove_suffix(1);
        printed.remove_suffix(1);
    }
    while (!read.empty() && !printed.empty() && read.front() == printed.front()) {
        read.remove_prefix(1);
        printed.remove_prefix(1);
    }
    return {std::u16string(read), std::u16string(printed)};
}

Confusions::Confusions(const Vocabulary& vocabulary) : weights_(likeShapes()) {
    std::vector<const std::u16string*> strange;
    for (const auto& entry : vocabulary.entries()) {
        if (vocabulary.isSound(entry.second.form)) {
            forEachGap(entry.first, longestPrinted,
                       [&](std::size_t key) { byGap_.emplace(key, &entry.first); });
        } else if (entry.first.size() > 2 && (vocabulary.isSpeltRight(entry.second.form) == false ||
                                              isMisshapen(entry.second.form))) {
            strange.push_back(&entry.first);
        }
    }
    std::ranges::sort(strange, {},
                      [](const std::u16string* word) -> const std::u16string& { return *word; });
    constexpr std::size_t mostLookedUp = 60; // words, spread over the alphabet
    const std::set<char16_t> alphabet = alphabetOf(vocabulary);
    std::vector<std::vector<Explanation>> cases;
    for (const std::u16string* word : strange) {
        std::vector<Explanation>& own = cases.emplace_back();
        for (const std::u16string& sound : neighboursOf(*word)) {
            own.push_back({differenceOf(*word, sound), std::sqrt(vocabulary.countOf(sound))});
        }
        if (cases.size() % (strange.size() / mostLookedUp + 1) == 0 && word->size() > 3 &&
            !isCapitalised(vocabulary.entries().at(*word).form)) {
            explainByDictionary(*word, alphabet, vocabulary, own);
        }
    }
    // Each strange word has one vote, and gives more of it to the confusions that others vote for.
    constexpr int rounds = 3;
    constexpr double chance = 0.1;
    for (int round = 0; round < rounds; ++round) {
        std::map<Confusion, double> votes = likeShapes();
        for (const std::vector<Explanation>& own : cases) {
            const auto shareOf = [&](const Explanation& each) {
                return each.frequency * (weightOf(each.confusion) + chance);
            };
            double all = chance;
            for (const Explanation& each : own) {
                all += shareOf(each);
            }
            for (const Explanation& each : own) {
                votes[each.confusion] += shareOf(each) / all;
            }
        }
        weights_ = std::move(votes);
    }
    rank();
}

double Confusions::weightOf(const Confusion& confusion) const {
    const auto found = weights_.find(confusion);
    return found == weights_.end() ? 0 : found->second;
}

double Confusions::weightOfMisreading(const std::u16string& printed) const {
    double sum = 0;
    for (const auto& [confusion, weight] : commonest_) {
        sum += printed.empty() || confusion.printed == printed ? weight : 0;
    }
    return sum;
}

void Confusions::confirm(const Confusion& confusion) {
    constexpr double worth = 3;
    if (!confusion.read.empty() && confusion.read.size() <= longestRead &&
        confusion.printed.size() <= longestRead) {
        weights_[confusion] += worth;
        rank();
    }
}

void Confusions::rank() {
    commonest_.assign(weights_.begin(), weights_.end());
    std::erase_if(commonest_,
                  [](const auto& each) { return each.first.read.empty() || each.second < 0.7; });
    std::ranges::stable_sort(commonest_, std::greater{},
                             [](const auto& each) { return each.second; });
    commonest_.resize(std::min(commonest_.size(), mostKept));
}

std::vector<std::u16string> Confusions::neighboursOf(const std::u16string& word) const {
    std::vector<std::u16string> found;
    forEachGap(word, longestRead, [&](std::size_t key) {
        const auto range = byGap_.equal_range(key);
        std::transform(range.first, range.second, std::back_inserter(found),
                       [](const auto& each) { return *each.second; });
    });
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    std::erase(found, word);
    return found;
}

} // namespace cuneiform::proof
