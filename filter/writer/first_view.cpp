#include "writer/first_view.hpp"

#include <com/sun/star/document/XDocumentEventBroadcaster.hpp>
#include <com/sun/star/document/XDocumentEventListener.hpp>
#include <cppuhelper/implbase1.hxx>

namespace cuneiform::writer {
namespace {

class Listener : public cppu::WeakImplHelper1<css::document::XDocumentEventListener> {
public:
    explicit Listener(ViewAction action) : action_(std::move(action)) {}

    void SAL_CALL documentEventOccured(const css::document::DocumentEvent& event) override {
        if (event.EventName != "OnViewCreated") {
            return;
        }
        const Reference<XDocumentEventListener> self(this);
        guarded([&] {
            query<css::document::XDocumentEventBroadcaster>(event.Source)
                ->removeDocumentEventListener(self);
            action_(event.ViewController);
        });
    }

    void SAL_CALL disposing(const css::lang::EventObject& /*event*/) override {}

private:
    ViewAction action_;
};

} // namespace

void onFirstView(const Target& target, ViewAction action) {
    query<css::document::XDocumentEventBroadcaster>(target.document())
        ->addDocumentEventListener(new Listener(std::move(action)));
}

} // namespace cuneiform::writer
