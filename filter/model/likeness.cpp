#include "model/likeness.hpp"

#include "model/letters.hpp"

#include <algorithm>
#include <vector>

namespace cuneiform::model {
namespace {

constexpr std::size_t longestKey = 120;
constexpr double leastShared = 0.7;

double likenessOfKeys(const std::u16string& a, const std::u16string& b) {
    std::vector<int> shared(b.size() + 1); // the longest common subsequence so far
    for (const char16_t character : a) {
        int diagonal = 0;
        for (std::size_t i = 1; i <= b.size(); ++i) {
            const int longest =
                character == b[i - 1] ? diagonal + 1 : std::max(shared[i], shared[i - 1]);
            diagonal = shared[i];
            shared[i] = longest;
        }
    }
    return a.empty() ? 0 : 2.0 * shared.back() / static_cast<double>(a.size() + b.size());
}

} // namespace

std::u16string keyOf(std::u16string text) {
    std::erase_if(text, [](char16_t each) { return !isLetterOrDigit(each); });
    return foldCase(text.substr(0, longestKey));
}

double likenessOf(const std::u16string& one, const std::u16string& other) {
    return likenessOfKeys(keyOf(one), keyOf(other));
}

bool readAlike(const std::u16string& one, const std::u16string& other) {
    const std::u16string a = keyOf(one);
    const std::u16string b = keyOf(other);
    const auto [shorter, longer] = std::minmax({a.size(), b.size()});
    // Most are told apart by their lengths, which is quicker.
    return 2 * static_cast<double>(shorter) >=
               leastShared * static_cast<double>(shorter + longer) &&
           likenessOfKeys(a, b) >= leastShared;
}

} // namespace cuneiform::model
