#include "files/ascii.hpp"

#include <algorithm>

namespace cuneiform::files {

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    std::ranges::transform(lower, lower.begin(), [](char each) {
        return each >= 'A' && each <= 'Z' ? static_cast<char>(each - 'A' + 'a') : each;
    });
    return lower;
}

std::vector<std::string_view> tokensOf(std::string_view text, std::string_view between) {
    std::vector<std::string_view> tokens;
    for (std::size_t start = text.find_first_not_of(between); start < text.size();) {
        const std::size_t end = std::min(text.find_first_of(between, start), text.size());
        tokens.push_back(text.substr(start, end - start));
        start = text.find_first_not_of(between, end);
    }
    return tokens;
}

} // namespace cuneiform::files
