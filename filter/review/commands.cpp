#include "review/commands.hpp"

#include "review/actions.hpp"
#include "review/dialogs/dialogs.hpp"
#include "review/dialogs/relay.hpp"
#include "review/panel/panel.hpp"
#include "review/panel/scan_pane.hpp"
#include "review/regions/editor.hpp"
#include "review/service/marks.hpp"
#include "review/service/store.hpp"

#include <com/sun/star/frame/XDispatchProvider.hpp>
#include <com/sun/star/frame/XStorable.hpp>
#include <com/sun/star/io/IOException.hpp>
#include <com/sun/star/lang/XInitialization.hpp>
#include <cppuhelper/implbase3.hxx>

namespace cuneiform::review {
namespace {

using namespace writer;
using css::frame::XFrame;
using css::frame::XStatusListener;
using css::util::URL;

class Commands;

struct Watcher {
    rtl::Reference<Commands> commands;
    Reference<XStatusListener> listener;
    URL url;
};

/// Only the main thread touches menus and toolbars.
std::vector<Watcher>& watchers() {
    static auto* const kept = new std::vector<Watcher>; // never destroyed: UNO is gone by then
    return *kept;
}

class Commands : public cppu::WeakImplHelper3<css::frame::XDispatchProvider, css::frame::XDispatch,
                                              css::lang::XInitialization> {
public:
    explicit Commands(const Reference<uno::XComponentContext>& context) : context_(context) {}

    void SAL_CALL initialize(const uno::Sequence<uno::Any>& arguments) override {
        if (arguments.hasElements()) {
            frame_ = Reference<XFrame>(arguments[0], uno::UNO_QUERY);
        }
    }

    Reference<XDispatch> SAL_CALL queryDispatch(const URL& url, const OUString& /*frameName*/,
                                                sal_Int32 /*flags*/) override {
        return url.Protocol == "org.cuneiformed:" ? this : nullptr;
    }

    uno::Sequence<Reference<XDispatch>> SAL_CALL
    queryDispatches(const uno::Sequence<css::frame::DispatchDescriptor>& requests) override {
        std::vector<Reference<XDispatch>> answers;
        for (const auto& request : itemsOf(requests)) {
            answers.push_back(queryDispatch(request.FeatureURL, {}, 0));
        }
        return sequenceOf(answers);
    }

    void SAL_CALL dispatch(const URL& url,
                           const uno::Sequence<css::beans::PropertyValue>& /*arguments*/) override {
        const rtl::Reference<Commands> self(this);
        const rtl::Reference<Relay> later = new Relay(context_);
        later->on.called = [self, command = url.Path] {
            guarded([&] { self->run(command); });
            updateCommands();
        };
        // A script may call on any thread, and only the main one may touch our windows.
        const bool hasWindow = url.Path == "review" || url.Path == "word" ||
                               url.Path == "uncertain" || url.Path.startsWith("region") ||
                               url.Path.startsWith("scan-");
        hasWindow ? later->callSoon() : later->on.called();
    }

    void SAL_CALL addStatusListener(const Reference<XStatusListener>& listener,
                                    const URL& url) override {
        watchers().push_back({this, listener, url});
        tell(listener, url);
    }

    void SAL_CALL removeStatusListener(const Reference<XStatusListener>& listener,
                                       const URL& url) override {
        const rtl::Reference<Commands> self(this);
        std::erase_if(watchers(), [&](const Watcher& each) {
            return each.commands == self && each.listener == listener &&
                   each.url.Complete == url.Complete;
        });
    }

    void tell(const Reference<XStatusListener>& listener, const URL& url) {
        guarded([&] {
            const std::optional<Target> target = document();
            css::frame::FeatureStateEvent state;
            state.Source = static_cast<XDispatch*>(this);
            state.FeatureURL = url;
            state.IsEnabled =
                target && (url.Path == "book" || url.Path.startsWith("region-") ||
                           hasRecords(*target) || hasMarkStyle(*target) ||
                           (url.Path == "warnings" && !loadWarnings(*target).empty()));
            if (url.Path == "open-scan" || url.Path == "announced-warnings") {
                // One needs no document. For the other, the info bar asks whichever frame is
                // current while its own is still being made.
                state.IsEnabled = true;
            } else if (url.Path == "beside") {
                state.State <<=
                    state.IsEnabled && hasRecords(*target) && Session::of(*target)->getScanBeside();
            } else if (url.Path == "second") {
                state.IsEnabled = state.IsEnabled &&
                                  !query<css::frame::XStorable>(target->document())->isReadonly();
            } else if (url.Path == "highlight") {
                state.State <<= state.IsEnabled && isHighlighted(*target);
            } else if (url.Path == "scan" || url.Path == "blocks") {
                state.State <<=
                    state.IsEnabled &&
                    isShown(*target, url.Path == "scan" ? Overlay::scan : Overlay::blocks);
            }
            listener->statusChanged(state);
        });
    }

private:
    std::optional<Target> document() const {
        const Reference<XFrame> frame(frame_);
        const auto controller = frame.is() ? frame->getController() : nullptr;
        const Reference<css::text::XTextDocument> text(
            controller.is() ? controller->getModel() : nullptr, uno::UNO_QUERY);
        return text.is() ? std::optional<Target>({context_, text, true}) : std::nullopt;
    }

    void run(const OUString& command) const {
        const Reference<XFrame> frame(frame_);
        if (command == "open-scan" && frame.is()) {
            openScans(frame, context_);
            return;
        }
        const std::optional<Target> target = document();
        if (!target) {
            return;
        }
        if (command == "book") {
            bindBook(frame, context_);
            return;
        }
        if (command.startsWith("region-")) {
            runRegionCommand(*target, fromOffice(command));
            return;
        }
        const rtl::Reference<Session> session = Session::of(*target);
        try {
            runOn(session, command);
        } catch (const css::io::IOException& error) {
            inform(frame, context_, error.Message);
        }
    }

    void runOn(const rtl::Reference<Session>& session, const OUString& command) const {
        const Reference<XFrame> frame(frame_);
        if (OUString form; command.startsWith("reopen-", &form)) {
            session->reopen(
                toOffice(form == "flow" || form == "keep" ? "pages=" : "layout=") + form, false);
        } else if (command == "beside") {
            toggleScanBeside(frame, *session);
        } else if (command == "scan-larger" || command == "scan-smaller") {
            zoomScanPane(*session, command == "scan-larger");
        } else if (command == "second") {
            readWithSecondEngine(frame, *session);
        } else if (command == "regions" || command == "uncertain") {
            editRegions(frame, session, command == "uncertain");
        } else if (command == "review" || command == "word") {
            Panel::open(frame, context_, command == "word");
        } else if (command == "highlight") {
            session->setHighlighted(!session->getHighlighted());
        } else if (command == "scan") {
            toggleScan(frame, *session);
        } else if (command == "blocks") {
            toggleBlocks(frame, *session);
        } else if (command == "warnings" || command == "announced-warnings") {
            showWarnings(frame, session->target());
        } else if (command == "finish" &&
                   confirm(frame, context_,
                           Phrases(context_)("Remove all marks and review data from this document? "
                                             "This cannot be undone."))) {
            session->removeReviewData();
        }
    }

    Reference<uno::XComponentContext> context_;
    uno::WeakReference<XFrame> frame_;
};

} // namespace

Object createCommands(const Reference<uno::XComponentContext>& context) {
    return static_cast<cppu::OWeakObject*>(new Commands(context));
}

void updateCommands() {
    for (const Watcher& each : std::vector(watchers())) {
        each.commands->tell(each.listener, each.url);
    }
}

} // namespace cuneiform::review
