#include "review/dialogs/hold.hpp"

#include "review/dialogs/relay.hpp"

#include <com/sun/star/frame/Desktop.hpp>
#include <com/sun/star/frame/TerminationVetoException.hpp>
#include <com/sun/star/util/CloseVetoException.hpp>
#include <com/sun/star/util/XCloseable.hpp>
#include <cppuhelper/implbase2.hxx>

#include <mutex>

namespace cuneiform::review {

using namespace writer;

namespace {

void closeSoon(const Object& closeable, const Reference<uno::XComponentContext>& context) {
    const rtl::Reference<Relay> later = new Relay(context);
    later->on.called = [closeable] { closeForGood(closeable); };
    later->callSoon();
}

} // namespace

class Hold::Objector
    : public cppu::WeakImplHelper2<css::util::XCloseListener, css::frame::XTerminateListener> {
public:
    using Event = css::lang::EventObject;

    void SAL_CALL queryClosing(const Event& event, sal_Bool handsOver) override {
        if (const std::lock_guard lock(mutex_);
            handsOver && std::ranges::count(toClose_, event.Source) == 0) {
            toClose_.push_back(event.Source);
        }
        throw css::util::CloseVetoException(toOffice(reason), {});
    }
    void SAL_CALL queryTermination(const Event& /*event*/) override {
        throw css::frame::TerminationVetoException(toOffice(reason), {});
    }
    void SAL_CALL notifyClosing(const Event& /*event*/) override {}
    void SAL_CALL notifyTermination(const Event& /*event*/) override {}
    void SAL_CALL disposing(const Event& /*event*/) override {}

    std::vector<Object> takeToClose() {
        const std::lock_guard lock(mutex_);
        return std::exchange(toClose_, {});
    }

private:
    static constexpr const char* reason = "a dialog of OCR Review is open";

    std::mutex mutex_;
    std::vector<Object> toClose_;
};

Hold::Hold(const Reference<uno::XComponentContext>& context, const std::vector<Object>& held)
    : context_(context), held_(held), objector_(new Objector) {
    for (const Object& each : held_) {
        guarded([&] { query<css::util::XCloseable>(each)->addCloseListener(objector_.get()); });
    }
    css::frame::Desktop::create(context_)->addTerminateListener(objector_.get());
}

Hold::Hold(const Reference<uno::XComponentContext>& context,
           const Reference<css::frame::XFrame>& frame)
    : Hold(context,
           std::vector<Object>{
               frame, query<css::frame::XController>(frame->getController())->getModel()}) {}

Hold::~Hold() {
    guarded(
        [&] { css::frame::Desktop::create(context_)->removeTerminateListener(objector_.get()); });
    for (const Object& each : held_) {
        guarded([&] { query<css::util::XCloseable>(each)->removeCloseListener(objector_.get()); });
    }
    // Not at once, since the dialog's caller has yet to finish.
    for (const Object& each : objector_->takeToClose()) {
        guarded([&] { closeSoon(each, context_); });
    }
}

void closeForGood(const Object& closeable) {
    try {
        query<css::util::XCloseable>(closeable)->close(true);
    } catch (const css::util::CloseVetoException&) {
        // Whoever objects has to close it now.
    }
}

} // namespace cuneiform::review
