#include "record/matching.hpp"

#include <array>
#include <map>

namespace cuneiform::record {
namespace {

using Key = std::optional<std::u16string>;

/// Enough of a side to tell one place from another.
constexpr std::size_t nearContext = 8;

std::u16string justBefore(const Occurrence& word) {
    return word.before.substr(word.before.size() - std::min(word.before.size(), nearContext));
}
std::u16string justAfter(const Occurrence& word) {
    return word.after.substr(0, nearContext);
}

/// From the strictest likeness to the loosest. The last ones find a word that was itself edited.
const std::array<Key (*)(const Occurrence&), 7> likenesses{
    [](const Occurrence& word) -> Key {
        return word.before + u'\0' + word.text + u'\0' + word.after;
    },
    [](const Occurrence& word) -> Key { return justBefore(word) + u'\0' + word.text; },
    [](const Occurrence& word) -> Key { return word.text + u'\0' + justAfter(word); },
    [](const Occurrence& word) -> Key { return justBefore(word) + u'\0' + justAfter(word); },
    [](const Occurrence& word) -> Key { return word.text; },
    [](const Occurrence& word) { return word.before.size() < contextLength ? Key() : word.before; },
    [](const Occurrence& word) { return word.after.size() < contextLength ? Key() : word.after; },
};

/// Imported words by their offset.
using Places = std::multimap<double, std::size_t>;

Places::iterator nearestTo(Places& places, double offset) {
    const auto after = places.lower_bound(offset);
    if (after == places.begin()) {
        return after;
    }
    const auto before = std::prev(after);
    return after == places.end() || offset - before->first < after->first - offset ? before : after;
}

} // namespace

std::vector<std::optional<std::size_t>> matchWords(const std::vector<Occurrence>& marked,
                                                   const std::vector<const Occurrence*>& imported) {
    std::vector<std::optional<std::size_t>> matches(marked.size());
    std::vector<bool> taken(imported.size());
    for (const auto keyOf : likenesses) {
        if (std::ranges::all_of(matches, [](const auto& match) { return match.has_value(); })) {
            break;
        }
        std::map<Key, Places> free;
        for (std::size_t i = 0; i < imported.size(); ++i) {
            if (!taken[i]) {
                free[keyOf(*imported[i])].emplace(imported[i]->offset, i);
            }
        }
        free.erase(std::nullopt);
        double drift = 0; // how far editing has moved the text
        for (std::size_t i = 0; i < marked.size(); ++i) {
            const auto offset = static_cast<double>(marked[i].offset);
            const auto alike = matches[i] ? free.end() : free.find(keyOf(marked[i]));
            if (alike != free.end() && !alike->second.empty()) {
                const auto nearest = nearestTo(alike->second, offset - drift);
                matches[i] = nearest->second;
                taken[nearest->second] = true;
                alike->second.erase(nearest);
            }
            drift =
                matches[i] ? offset - static_cast<double>(imported[*matches[i]]->offset) : drift;
        }
    }
    return matches;
}

} // namespace cuneiform::record
