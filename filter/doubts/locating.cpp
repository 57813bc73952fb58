#include "doubts/locating.hpp"

#include "doubts/vocabulary.hpp"

namespace cuneiform::doubts {
namespace {

using namespace model;

constexpr std::size_t longestSide = 70;
constexpr std::u16string_view blanks = u" \t\n";

/// @param way -1 for those before the word, the nearest first
std::vector<std::u16string_view> neighboursIn(std::u16string_view text, int way) {
    std::vector<std::u16string_view> words;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find_first_of(blanks, start), text.size());
        if (const std::u16string_view core = coreOf(text.substr(start, end - start));
            !core.empty()) {
            words.insert(way < 0 ? words.begin() : words.end(), core);
        }
    }
    return words;
}

int agreementOf(const std::vector<std::u16string_view>& neighbours,
                const std::vector<PlacedWord>& words, std::size_t at, int way) {
    int agreeing = 0;
    for (const std::u16string_view neighbour : neighbours) {
        do {
            at += way;
        } while (at < words.size() && coreOf(words[at].text).empty());
        if (at >= words.size()) {
            break;
        }
        agreeing += coreOf(words[at].text) == neighbour ? 1 : 0;
    }
    return agreeing;
}

} // namespace

std::optional<WordPlace> locate(const Occurrence& word, const std::vector<PageRecord>& pages) {
    constexpr int ownText =
        3; // against 2 for each neighbour, so that two of those find a retyped word
    const std::vector<std::u16string_view> before = neighboursIn(word.before, -1);
    const std::vector<std::u16string_view> after = neighboursIn(word.after, 1);
    std::optional<WordPlace> best;
    int most = ownText - 1;
    for (std::size_t page = 0; page < pages.size(); ++page) {
        const std::vector<PlacedWord>& words = pages[page].words;
        for (std::size_t at = 0; at < words.size(); ++at) {
            const int score =
                (coreOf(words[at].text) == coreOf(word.text) ? ownText : 0) +
                2 * (agreementOf(before, words, at, -1) + agreementOf(after, words, at, 1));
            if (score > most && !words[at].box.empty()) {
                most = score;
                best = {page, words[at].box};
            }
        }
    }
    return best;
}

std::u16string sentenceAround(std::u16string_view before, std::u16string_view word,
                              std::u16string_view after) {
    std::size_t start = 0;
    for (const std::u16string_view stop : {u". ", u"! ", u"? "}) {
        const std::size_t at = before.rfind(stop);
        start = at == std::u16string_view::npos ? start : std::max(start, at + stop.size());
        after = after.substr(0, std::min(after.find(stop), after.size()) + 1);
    }
    before.remove_prefix(start);
    std::u16string text(before.size() > longestSide
                            ? u"…" + std::u16string(before.substr(before.size() - longestSide))
                            : before);
    text.append(u"‹")
        .append(word)
        .append(u"›")
        .append(after.substr(0, longestSide))
        .append(after.size() > longestSide ? u"…" : u"");
    std::erase(text, softHyphen);
    return text;
}

} // namespace cuneiform::doubts
