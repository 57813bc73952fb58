#include "review/panel/info_bar.hpp"

#include "review/dialogs/phrases.hpp"
#include "writer/first_view.hpp"

#include <com/sun/star/frame/InfobarType.hpp>
#include <com/sun/star/frame/XInfobarProvider.hpp>
#include <com/sun/star/frame/XModel.hpp>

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

void announceExport(const Target& target, const std::string& message, bool failed) {
    const Reference<css::frame::XInfobarProvider> bars(
        query<css::frame::XModel>(target.document())->getCurrentController(), uno::UNO_QUERY);
    if (!bars.is()) {
        return;
    }
    if (bars->hasInfobar("cuneiform-export")) {
        bars->removeInfobar("cuneiform-export");
    }
    bars->appendInfobar(
        "cuneiform-export",
        Phrases(target.context())(failed ? "The export failed." : "The export gave warnings."),
        toOffice(message),
        failed ? css::frame::InfobarType::DANGER : css::frame::InfobarType::WARNING, {}, true);
}

void announceSaving(const Target& target) {
    const auto model = query<css::frame::XModel>(target.document());
    const Reference<css::frame::XInfobarProvider> bars(model->getCurrentController(),
                                                       uno::UNO_QUERY);
    OUString filter;
    valueIn(model->getArgs(), "FilterName") >>= filter;
    if (bars.is() && bars->hasInfobar("cuneiform-saving")) {
        bars->removeInfobar("cuneiform-saving");
    }
    if (bars.is() && !filter.startsWith("writer8") && !filter.startsWith("OpenDocument")) {
        const Phrases say(target.context());
        bars->appendInfobar("cuneiform-saving", say("This format does not keep the review data."),
                            say("Save a copy as ODT if you want to go on proofreading beside the "
                                "scan, or to export the text with its places."),
                            css::frame::InfobarType::WARNING, {}, true);
    }
}

void withdrawAnnouncement(const Object& view) {
    if (const auto bars = query<css::frame::XInfobarProvider>(view);
        bars->hasInfobar("cuneiform-doubts")) {
        bars->removeInfobar("cuneiform-doubts");
    }
}

} // namespace cuneiform::review
