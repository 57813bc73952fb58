#include "review/info_bar.hpp"

#include "review/editing.hpp"
#include "review/phrases.hpp"

#include <com/sun/star/document/XDocumentEventBroadcaster.hpp>
#include <com/sun/star/document/XDocumentEventListener.hpp>
#include <com/sun/star/frame/InfobarType.hpp>
#include <com/sun/star/frame/XInfobarProvider.hpp>
#include <cppuhelper/implbase1.hxx>

namespace cuneiform::review {
namespace {

using namespace writer;

class Announcer : public cppu::WeakImplHelper1<css::document::XDocumentEventListener> {
public:
    Announcer(const Phrases& say, const std::string& warning, bool damage)
        : say_(say), warning_(warning), damage_(damage) {}

    void SAL_CALL documentEventOccured(const css::document::DocumentEvent& event) override {
        if (event.EventName != "OnViewCreated") {
            return;
        }
        const Reference<XDocumentEventListener> self(this);
        guarded([&] {
            query<css::document::XDocumentEventBroadcaster>(event.Source)
                ->removeDocumentEventListener(self);
            query<css::frame::XInfobarProvider>(event.ViewController)
                ->appendInfobar(
                    "cuneiform-warnings",
                    say_(damage_ ? "This file is damaged." : "The import gave warnings."),
                    toOffice(warning_),
                    damage_ ? css::frame::InfobarType::DANGER : css::frame::InfobarType::WARNING,
                    sequenceOf<css::beans::StringPair>(
                        {{say_("Import Warnings"), "org.cuneiformed:warnings"}}),
                    true);
        });
    }

    void SAL_CALL disposing(const css::lang::EventObject& /*event*/) override {}

private:
    Phrases say_;
    std::string warning_;
    bool damage_;
};

} // namespace

void announceWarning(const Target& target, const std::string& warning, bool damage) {
    query<css::document::XDocumentEventBroadcaster>(target.document())
        ->addDocumentEventListener(new Announcer(Phrases(target.context()), warning, damage));
}

} // namespace cuneiform::review
