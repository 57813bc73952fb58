#include "layout/book/head_reading.hpp"

#include "model/letters.hpp"
#include "model/likeness.hpp"

#include <map>
#include <numeric>

namespace cuneiform::layout {

using namespace model;

namespace {

using Text = std::u16string;

constexpr std::size_t titleReach = 12; // pages
constexpr std::size_t longestMended = 120;
/// Shorter words are known by chance.
constexpr std::size_t shortestTelling = 3;

struct Token {
    std::size_t start = 0;
    Text text;
};

std::vector<Token> tokensOf(const Text& text) {
    std::vector<Token> tokens;
    for (auto first = std::ranges::find_if(text, isLetterOrDigit); first != text.end();) {
        const auto end = std::find_if_not(first, text.end(), isLetterOrDigit);
        tokens.push_back({static_cast<std::size_t>(first - text.begin()), {first, end}});
        first = std::find_if(end, text.end(), isLetterOrDigit);
    }
    return tokens;
}

/// A number that differs from page to page is no misreading.
bool countOtherwise(const Text& one, const Text& other) {
    const auto numbersOf = [](const Text& text) {
        std::vector<Token> tokens = tokensOf(text);
        std::erase_if(tokens,
                      [](const Token& token) { return !std::ranges::all_of(token.text, isDigit); });
        return tokens;
    };
    const std::vector<Token> ones = numbersOf(one);
    const std::vector<Token> others = numbersOf(other);
    return ones.size() == others.size() &&
           !std::ranges::equal(ones, others, {}, &Token::text, &Token::text);
}

struct Title {
    RunningPart part;
    Text key;
    std::size_t strangeLetters = 0;
    std::vector<Text> knownWords;
};

/// With the words whole that a false blank divided.
Title weighed(RunningPart part, const Lexicon& lexicon) {
    const auto isKnown = [&](const Text& word) {
        return lexicon.knows(word, part.format.language);
    };
    const std::vector<Token> read = tokensOf(part.text);
    for (std::size_t i = read.size(); i-- > 1;) {
        const Text& left = read[i - 1].text;
        const Text& right = read[i].text;
        if (const std::size_t gap = read[i].start - 1;
            gap == read[i - 1].start + left.size() && part.text[gap] == u' ' &&
            isLetter(right.front()) && isLetter(left.back()) &&
            !(isKnown(left) && isKnown(right)) && isKnown(left + right)) {
            part.text.erase(gap, 1);
        }
    }
    Title title{part, keyOf(part.text)};
    for (const Token& token : tokensOf(part.text)) {
        if (!isKnown(token.text)) {
            title.strangeLetters += token.text.size();
        } else if (token.text.size() >= shortestTelling) {
            title.knownWords.push_back(token.text);
        }
    }
    return title;
}

/// The edit distance between each start of one text and each start of the other.
std::vector<std::vector<std::size_t>> distancesOf(const Text& one, const Text& other) {
    std::vector table(one.size() + 1, std::vector<std::size_t>(other.size() + 1));
    std::iota(table[0].begin(), table[0].end(), 0);
    for (std::size_t i = 1; i <= one.size(); ++i) {
        table[i][0] = i;
        for (std::size_t j = 1; j <= other.size(); ++j) {
            table[i][j] = std::min({table[i - 1][j] + 1, table[i][j - 1] + 1,
                                    table[i - 1][j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1)});
        }
    }
    return table;
}

/// For each place in the pattern, its end too, the place in the reading that answers to it.
std::vector<std::size_t> counterpartsOf(const Text& pattern, const Text& reading) {
    const auto table = distancesOf(foldCase(pattern), foldCase(reading));
    std::vector<std::size_t> places(pattern.size() + 1, reading.size());
    for (std::size_t i = pattern.size(), j = reading.size(); i > 0; --i) {
        while (j > 0 && table[i][j] == table[i][j - 1] + 1) {
            --j;
        }
        j -= j > 0 && table[i][j] != table[i - 1][j] + 1 ? 1 : 0;
        places[i - 1] = j;
    }
    return places;
}

/// The pattern, but with the rival word wherever the page's own reading is nearer to that.
Text withOwnWords(Text pattern, const Text& own, const std::vector<Text>& rivals) {
    if (rivals.empty() || std::max(pattern.size(), own.size()) > longestMended) {
        return pattern;
    }
    const std::vector<std::size_t> places = counterpartsOf(pattern, own);
    const std::vector<Token> tokens = tokensOf(pattern);
    // From the end, so that the places of the rest still hold.
    for (std::size_t i = tokens.size(); i-- > 0;) {
        const Token& token = tokens[i];
        const std::size_t from = places[token.start];
        Text read = own.substr(from, places[token.start + token.text.size()] - from);
        std::erase_if(read, std::not_fn(isLetterOrDigit));
        if (std::min(token.text.size(), read.size()) < shortestTelling) {
            continue;
        }
        const auto distanceTo = [&](const Text& word) {
            return distancesOf(keyOf(word), keyOf(read)).back().back();
        };
        const Text nearest = std::ranges::min(rivals, {}, distanceTo);

        if (distanceTo(nearest) < distanceTo(token.text) &&
            distanceTo(nearest) * 2 <= read.size()) {
            pattern.replace(token.start, token.text.size(), nearest);
        } else if (distanceTo(token.text) * 3 > read.size() * 2) {
            // A misread word is better than another's.
            pattern.replace(token.start, token.text.size(), read);
        }
    }
    return pattern;
}

/// The known words that some of the titles have and the pattern has not.
std::vector<Text> rivalsOf(const Title& pattern, const std::vector<const Title*>& alike) {
    std::vector<Text> rivals;
    for (const Title* title : alike) {
        std::ranges::copy_if(title->knownWords, std::back_inserter(rivals), [&](const Text& word) {
            return pattern.key.find(keyOf(word)) == Text::npos;
        });
    }
    return rivals;
}

} // namespace

void settleTitles(const std::vector<RunningPart*>& titles, const Lexicon& lexicon) {
    std::vector<Title> read(titles.size());
    std::map<Text, int> uses;
    std::map<Text, RunningPart> spellings;
    for (std::size_t at = 0; at < titles.size(); ++at) {
        if (titles[at] != nullptr) {
            read[at] = weighed(*titles[at], lexicon);
            ++uses[read[at].key];
        }
    }
    for (std::size_t at = 0; at < titles.size(); ++at) {
        if (titles[at] == nullptr) {
            continue;
        }
        const Text& own = read[at].part.text;
        std::vector<const Title*> alike;
        for (std::size_t other = at - std::min(at, titleReach);
             other < std::min(at + titleReach + 1, titles.size()); ++other) {
            const Text& text = read[other].part.text;
            if (titles[other] != nullptr && (read[at].key == read[other].key ||
                                             (read[at].strangeLetters > 0 && readAlike(own, text) &&
                                              !countOtherwise(own, text)))) {
                alike.push_back(&read[other]);
            }
        }
        const Title* best = std::ranges::min(alike, {}, [&](const Title* title) {
            return std::tuple(title->strangeLetters, -uses[title->key],
                              -std::ssize(title->part.text));
        });
        RunningPart settled = best->part;
        settled.text = withOwnWords(settled.text, own, rivalsOf(*best, alike));
        // One spelling runs through the book.
        const RunningPart& first =
            spellings.try_emplace(keyOf(settled.text), settled).first->second;
        titles[at]->text = first.text;
        titles[at]->format = first.format;
    }
}

} // namespace cuneiform::layout
