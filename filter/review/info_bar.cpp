#include "review/info_bar.hpp"

#include "review/phrases.hpp"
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

} // namespace cuneiform::review
