#include "files/natural_order.hpp"

#include "model/text.hpp"

namespace cuneiform::files {
namespace {

/// Each number loses its leading zeros and gets its length in front. Folders sort before suffixes.
std::u16string sortKeyOf(const std::string& name) {
    constexpr std::u16string_view digits = u"0123456789";
    const std::u16string text = model::foldedName(name);
    std::u16string key;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = std::min(text.find_first_not_of(digits, at), text.size());
        if (end == at) {
            const std::size_t rank = std::u16string_view(u"/.").find(text[at]);
            key.push_back(rank == std::u16string_view::npos ? text[at]
                                                            : static_cast<char16_t>(rank));
            ++at;
            continue;
        }
        at = std::min(text.find_first_not_of(u'0', at), end);
        key.append({u'0', static_cast<char16_t>(end - at)}).append(text, at, end - at);
        at = end;
    }
    return key;
}

} // namespace

bool naturallyBefore(const std::string& a, const std::string& b) {
    return std::pair(sortKeyOf(a), a) < std::pair(sortKeyOf(b), b);
}

} // namespace cuneiform::files
