#include "review/panel/info_bar.hpp"

#include "review/dialogs/phrases.hpp"
#include "writer/first_view.hpp"

#include <com/sun/star/frame/InfobarType.hpp>
#include <com/sun/star/frame/XInfobarProvider.hpp>

namespace cuneiform::review {

using namespace writer;

void announceWarning(const Target& target, const std::string& warning, bool damage) {
    onFirstView(target, [say = Phrases(target.context()), warning, damage](const auto& view) {
        query<css::frame::XInfobarProvider>(view)->appendInfobar(
            "cuneiform-warnings",
            say(damage ? "This file is damaged." : "The import gave warnings."), toOffice(warning),
            damage ? css::frame::InfobarType::DANGER : css::frame::InfobarType::WARNING,
            sequenceOf<css::beans::StringPair>(
                {{say("Import Warnings"), "org.cuneiformed:announced-warnings"}}),
            true);
    });
}

void announceDoubts(const Target& target, std::size_t count) {
    if (count == 0) {
        return;
    }
    onFirstView(target, [say = Phrases(target.context()), count](const auto& view) {
        query<css::frame::XInfobarProvider>(view)->appendInfobar(
            "cuneiform-doubts", {},
            say("Doubtful words: %1. Ctrl+Alt+R shows each beside its scan.",
                std::to_string(count)),
            css::frame::InfobarType::INFO, {}, true);
    });
}

void withdrawAnnouncement(const Object& view) {
    if (const auto bars = query<css::frame::XInfobarProvider>(view);
        bars->hasInfobar("cuneiform-doubts")) {
        bars->removeInfobar("cuneiform-doubts");
    }
}

} // namespace cuneiform::review
