#include "review/dialogs/progress.hpp"

#include "review/dialogs/controls.hpp"

#include <com/sun/star/awt/DialogProvider2.hpp>
#include <com/sun/star/awt/Toolkit.hpp>
#include <com/sun/star/awt/XButton.hpp>
#include <com/sun/star/task/XStatusIndicatorFactory.hpp>

namespace cuneiform::review {

namespace {

constexpr int barSteps = 100;

// Deprecated, but the office offers nothing else that lets a click through.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
void serveEvents(const Reference<css::uno::XComponentContext>& context) {
    const auto toolkit = css::awt::Toolkit::create(context);
    for (int events = 0; events < 20; ++events) {
        toolkit->reschedule();
    }
}
#pragma GCC diagnostic pop

} // namespace

using namespace writer;
using namespace std::chrono_literals;

Progress::Progress(const Reference<uno::XComponentContext>& context, const Object& document,
                   const Reference<css::task::XStatusIndicator>& bar, bool seen,
                   std::atomic<bool>& cancelled, const char* title)
    : context_(context), document_(document), bar_(bar), title_(title), seen_(seen),
      cancelled_(cancelled) {
    // Under GTK, a window that replaces the Start Center gets the keyboard only if its bar has run.
    if (seen_) {
        startBar();
    }
}

void Progress::startBar() {
    if (bar_.is() && !std::exchange(started_, true)) {
        bar_->start(Phrases(context_)(title_), barSteps);
    }
}

Progress::~Progress() {
    guarded([&] {
        if (started_) {
            bar_->end();
        }
        if (window_.is()) {
            relay_->on = {};
            query<css::lang::XComponent>(window_)->dispose();
        }
    });
}

void Progress::reach(double done) {
    reached_ = done;
    if (const Clock::time_point now = Clock::now(); now - latest_ > 100ms) {
        latest_ = now;
        const auto value = static_cast<sal_Int32>(done * barSteps);
        if (bar_.is()) {
            startBar();
            bar_->setValue(value);
        }
        if (seen_ && !window_.is() && now - start_ > 1s && done < 0.8) {
            openWindow();
        }
        if (window_.is()) {
            Controls(window_, context_).set("bar", "ProgressValue", value);
            serveEvents(context_);
        }
    }
    if (cancelled_) {
        throw Cancelled();
    }
}

void Progress::openWindow() {
    // A newer office that is told to quit closes a document's window before it asks the document.
    const Reference<css::frame::XModel> model(document_, uno::UNO_QUERY);
    const auto view = model.is() ? model->getCurrentController() : nullptr;
    hold_.emplace(context_, view.is() && view->getFrame().is()
                                ? std::vector<Object>{view->getFrame(), document_}
                                : std::vector{document_});
    relay_ = new Relay(context_);
    relay_->on.action = [this](const OUString& /*command*/) { cancelled_ = true; };
    window_ = css::awt::DialogProvider2::create(context_)->createDialog(
        "vnd.sun.star.extension://org.cuneiformed.filter/dialogs/progress.xdl");
    const Controls controls(window_, context_);
    controls.translateLabels();
    controls.get<css::awt::XButton>("cancel")->addActionListener(relay_.get());
    window_->setTitle(controls.say(title_));
    query<css::awt::XWindow>(window_)->setVisible(true);
    controls.get<css::awt::XWindow>("cancel")->setFocus();
}

bool recogniseInView(const Reference<css::frame::XFrame>& frame,
                     const Reference<uno::XComponentContext>& context,
                     const std::function<void(const std::function<void(double)>&)>& task) {
    const Hold hold(context, frame);
    std::atomic<bool> cancelled = false;
    Progress progress(context, frame,
                      query<css::task::XStatusIndicatorFactory>(frame)->createStatusIndicator(),
                      true, cancelled, "Recognising");
    try {
        task([&](double done) { progress.reach(done); });
    } catch (const Cancelled&) {
        return false;
    }
    return true;
}

} // namespace cuneiform::review
