#include "record/locating.hpp"

#include "model/letters.hpp"
#include "record/words.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace cuneiform::record {
namespace {

using namespace model;

constexpr std::size_t longestSide = 70;
constexpr std::u16string_view blanks = u" \t\n";

using Cores = std::vector<std::u16string_view>;

Cores coresIn(std::u16string_view text) {
    Cores words;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
        end = start + 1;
        while (end < text.size() && blanks.find(text[end]) == std::u16string_view::npos &&
               blanks.find(text[end - 1]) == std::u16string_view::npos &&
               !partsWithoutBlank(text[end - 1], text[end])) {
            ++end;
        }
        if (const std::u16string_view core = model::coreOf(text.substr(start, end - start));
            !core.empty()) {
            words.push_back(core);
        }
    }
    return words;
}

/// The words on either side of one. It points into their text.
struct Neighbours {
    explicit Neighbours(const Occurrence& word)
        : before(coresIn(word.before)), after(coresIn(word.after)) {}

    /// How many of the nearest stand likewise round `all[at]`.
    int agreementWith(const Cores& all, std::size_t at) const {
        constexpr std::size_t reach = 100;
        int agreeing = 0;
        for (std::size_t i = 1; i <= std::min({before.size(), at, reach}); ++i) {
            agreeing += all[at - i] == before[before.size() - i] ? 1 : 0;
        }
        for (std::size_t i = 1; i <= std::min({after.size(), all.size() - at - 1, reach}); ++i) {
            agreeing += all[at + i] == after[i - 1] ? 1 : 0;
        }
        return agreeing;
    }

    Cores before;
    Cores after;
};

} // namespace

std::optional<WordPlace> locate(const Occurrence& word, const std::vector<PageRecord>& pages,
                                const std::function<std::size_t()>& roughly) {
    Cores all;
    std::vector<WordPlace> places;
    std::vector<std::size_t> numbers; // among the words, those of signs alone included
    std::size_t number = 0;
    for (std::size_t page = 0; page < pages.size(); ++page) {
        for (const PlacedWord& each : pages[page].words) {
            if (const std::u16string_view core = model::coreOf(each.text); !core.empty()) {
                all.push_back(core);
                places.push_back({page, each.box});
                numbers.push_back(number);
            }
            ++number;
        }
    }
    // Against 2 for each neighbour, so that two of those find a retyped word.
    constexpr int ownText = 3;
    const Neighbours near(word);
    std::vector<std::size_t> best;
    int most = ownText;
    for (std::size_t at = 0; at < all.size(); ++at) {
        const int score =
            (all[at] == model::coreOf(word.text) ? ownText : 0) + 2 * near.agreementWith(all, at);
        if (score >= most && !places[at].box.empty()) {
            if (std::exchange(most, score) < score) {
                best.clear();
            }
            best.push_back(at);
        }
    }
    if (best.empty()) {
        return std::nullopt;
    }
    const std::size_t about = best.size() == 1 ? 0 : roughly();
    return places[std::ranges::min(best, {}, [&](std::size_t at) {
        return std::max(numbers[at], about) - std::min(numbers[at], about);
    })];
}

std::optional<std::size_t> wordNearest(const PageRecord& page, int x, int y) {
    std::optional<std::size_t> nearest;
    double least = HUGE_VAL;
    for (std::size_t at = 0; at < page.words.size(); ++at) {
        for (const PixelBox& box : {page.words[at].box, page.words[at].restBox}) {
            const double distance =
                std::hypot(std::max({1.0 * box.x - x, 0.0, 1.0 * x - box.x - box.width}),
                           std::max({1.0 * box.y - y, 0.0, 1.0 * y - box.y - box.height}));
            if (!box.empty() && distance < std::min<double>(least, box.height)) {
                least = distance;
                nearest = at;
            }
        }
    }
    return nearest;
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
    std::erase(text, anchorCharacter);
    return text;
}

} // namespace cuneiform::record
