#include "files/formats.hpp"

#include "files/ascii.hpp"

#include <algorithm>

namespace cuneiform::files {
namespace {

std::string withoutGz(const std::string& path) {
    constexpr std::string_view packed = ".gz";
    return path.substr(0, path.size() - (lowerCase(path).ends_with(packed) ? packed.size() : 0));
}

/// The length of the longest that the name has.
std::size_t endingOf(const std::string& name, std::string_view endings) {
    std::size_t longest = 0;
    for (const std::string_view ending : tokensOf(endings)) {
        longest = name.ends_with(ending) ? std::max(longest, ending.size()) : longest;
    }
    return longest;
}

} // namespace

const Format* formatByName(const std::string& path) {
    const std::string name = lowerCase(withoutGz(path));
    const auto* found = std::ranges::find_if(
        formats, [&](const Format& each) { return endingOf(name, each.endings) > 0; });
    return found == formats.end() ? nullptr : found;
}

std::string withoutOwnSuffix(const std::string& path) {
    const std::string name = lowerCase(withoutGz(path));
    std::size_t longest = 0;
    for (const Format& format : formats) {
        longest = std::max(
            {longest, endingOf(name, format.endings), endingOf(name, format.otherEndings)});
    }
    return path.substr(0, name.size() - longest);
}

std::string patternsOf(bool (*wanted)(const Format&)) {
    std::string patterns;
    for (const Format& format : formats) {
        for (const std::string_view extension : tokensOf(wanted(format) ? format.extensions : "")) {
            const std::string pattern = "*." + std::string(extension) + ';';
            patterns += patterns.find(pattern) == std::string::npos ? pattern : "";
        }
    }
    return patterns.substr(0, patterns.size() - 1);
}

} // namespace cuneiform::files
