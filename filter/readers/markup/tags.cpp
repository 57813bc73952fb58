#include "readers/markup/tags.hpp"

#include <algorithm>
#include <cctype>

namespace cuneiform::markup {

namespace {

/// Past the ">" that no quoted value holds.
std::size_t endOfTag(std::string_view text, std::size_t at) {
    while ((at = text.find_first_of("=>", at)) < text.size() && text[at] == '=') {
        at = std::min(text.find_first_not_of(" \t\r\n\f", at + 1), text.size());
        if (at < text.size() && (text[at] == '"' || text[at] == '\'')) {
            at = text.find(text[at], at + 1);
        } else {
            at = text.find_first_of(" \t\r\n\f>", at);
        }
    }
    return at < text.size() ? at + 1 : text.size();
}

} // namespace

std::optional<Tag> nextTag(std::string_view text, std::size_t from) {
    for (std::size_t at = text.find('<', from); at < text.size(); at = text.find('<', at)) {
        const std::size_t first = at + (text.substr(at).starts_with("</") ? 2 : 1);
        if (first < text.size() && std::isalpha(static_cast<unsigned char>(text[first])) != 0) {
            const std::size_t nameEnd =
                std::min(text.find_first_of(" \t\r\n\f/<>", first), text.size());
            if (nameEnd < text.size() && text[nameEnd] == '<') {
                at = nameEnd;
                continue;
            }
            return Tag{at, text.substr(at, endOfTag(text, nameEnd) - at),
                       text.substr(first, nameEnd - first)};
        }
        at = text.substr(at).starts_with("<!--") ? text.find("-->", at) : at + 1;
    }
    return std::nullopt;
}

} // namespace cuneiform::markup
