#include "record/locating.hpp"

#include "model/paragraph.hpp"

#include <algorithm>
#include <cmath>

namespace cuneiform::record {
namespace {

using namespace model;

constexpr std::size_t longestSide = 70;

} // namespace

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
