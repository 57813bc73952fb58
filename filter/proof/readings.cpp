#include "proof/readings.hpp"

#include <queue>

namespace cuneiform::proof {
namespace {

/// Giving up a sure reading for an unsure one costs most, and no change is free.
int costOf(const record::Variant& variant) {
    return 40 + variant.firstConfidence / 2 + (255 - variant.confidence);
}

/// Indices into the variants, rising.
struct Choice {
    int cost = 0;
    std::vector<std::size_t> picked;
    friend auto operator<=>(const Choice&, const Choice&) = default;
};

/// Nothing if two of the variants are of one character.
std::optional<std::u16string> spell(const std::u16string& word,
                                    const std::vector<record::Variant>& variants,
                                    const Choice& choice) {
    std::u16string text;
    for (std::size_t at = 0; at < word.size(); ++at) {
        const auto here = [&](std::size_t index) { return variants[index].at == at; };
        if (std::ranges::count_if(choice.picked, here) > 1) {
            return std::nullopt;
        }
        const auto picked = std::ranges::find_if(choice.picked, here);
        text += picked == choice.picked.end() ? word.substr(at, 1) : variants[*picked].text;
    }
    return withoutSoftHyphens(text);
}

} // namespace

std::vector<std::u16string> otherReadingsOf(const record::Doubt& doubt, std::size_t most) {
    std::vector<record::Variant> variants = doubt.variants;
    std::ranges::stable_sort(variants, {}, costOf);
    // Each set of variants has two dearer successors, so the sets come out cheapest first.
    std::priority_queue<Choice, std::vector<Choice>, std::greater<>> waiting;
    if (!variants.empty()) {
        waiting.push({costOf(variants[0]), {0}});
    }
    std::vector<std::u16string> readings = doubt.readings;
    readings.resize(std::min(readings.size(), most));
    for (std::size_t tries = 0; !waiting.empty() && readings.size() < most && tries < 8 * most;
         ++tries) {
        Choice choice = waiting.top();
        waiting.pop();
        if (auto text = spell(doubt.word.text, variants, choice);
            text && std::ranges::count(readings, *text) == 0) {
            readings.push_back(std::move(*text));
        }
        if (const std::size_t next = choice.picked.back() + 1; next < variants.size()) {
            choice.cost += costOf(variants[next]);
            choice.picked.push_back(next);
            waiting.push(choice);
            choice.cost -= costOf(variants[next - 1]);
            choice.picked.erase(choice.picked.end() - 2);
            waiting.push(choice);
        }
    }
    return readings;
}

std::u16string withoutSoftHyphens(std::u16string text) {
    std::erase(text, model::softHyphen);
    return text;
}

} // namespace cuneiform::proof
