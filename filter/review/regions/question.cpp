#include "review/regions/question.hpp"

namespace cuneiform::review {

using namespace writer;

OUString questionAbout(const Toll& toll, const Phrases& say) {
    constexpr std::size_t mostWords = 30;
    constexpr std::size_t mostLosses = 12;
    OUString text;
    if (toll.replaced > 0) {
        text += say("Words that the new reading will replace: %1.", std::to_string(toll.replaced)) +
                "\n\n";
    }
    if (!toll.removed.empty()) {
        std::u16string shown;
        for (std::size_t at = 0; at < std::min(toll.removed.size(), mostWords); ++at) {
            shown.append(at > 0 ? u" " : u"").append(toll.removed[at]);
        }
        std::erase(shown, model::softHyphen);
        shown += toll.removed.size() > mostWords ? u" …" : u"";
        text += say("Words that will be removed from the text: %1.",
                    std::to_string(toll.removed.size())) +
                "\n" + say("“%1”", model::toUtf8(shown)) + "\n\n";
    }
    if (!toll.losses.empty()) {
        text += say("Not all of your edits can be kept.") + "\n";
        for (std::size_t at = 0; at < std::min(toll.losses.size(), mostLosses); ++at) {
            text += say(toll.losses[at].what, toll.losses[at].detail) + "\n";
        }
        text += toOffice(toll.losses.size() > mostLosses ? "…\n\n" : "\n");
    }
    return text + say("Apply the regions anyway?");
}

} // namespace cuneiform::review
