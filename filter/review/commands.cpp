#include "review/commands.hpp"

#include "files/natural_order.hpp"
#include "review/dialogs.hpp"
#include "review/marks.hpp"
#include "review/origin.hpp"
#include "review/panel.hpp"

#include <com/sun/star/frame/Desktop.hpp>
#include <com/sun/star/frame/XDispatchProvider.hpp>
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

void toggleScan(const Reference<XFrame>& frame, Session& session) {
    const bool on = !session.getScanShown();
    session.setScanShown(on);
    if (on && !session.getScanShown() &&
        askForScan(frame, session, std::max(session.pageWithoutScan(), 1))) {
        session.setScanShown(true);
    }
}

void toggleBlocks(const Reference<XFrame>& frame, Session& session) {
    const bool on = !session.getBlocksShown();
    session.setBlocksShown(on);
    if (const auto& context = session.target().context(); on && !session.getBlocksShown()) {
        inform(frame, context, Phrases(context)("This file holds no positions of blocks."));
    }
}

void showWarnings(const Reference<XFrame>& frame, const Target& target) {
    constexpr std::size_t mostLines = 25;
    std::vector<OUString> warnings = loadWarnings(target);
    if (warnings.size() > mostLines) {
        warnings.resize(mostLines);
        warnings.back() = toOffice("…");
    }
    OUString text;
    for (const OUString& warning : warnings) {
        text += warning + "\n";
    }
    inform(frame, target.context(),
           text.isEmpty() ? Phrases(target.context())("The import gave no warnings.") : text);
}

/// As a new, untitled document.
Reference<css::lang::XComponent> openPages(const Reference<uno::XComponentContext>& context,
                                           const std::vector<OUString>& urls,
                                           const OUString& options,
                                           const Reference<css::awt::XCallback>& observer) {
    const Properties data =
        Properties().set("BookPages", sequenceOf(urls)).set("Observer", observer);
    return css::frame::Desktop::create(context)->loadComponentFromURL(
        urls.front(), "_blank", 0,
        Properties()
            .set("FilterName", OUString("CuneiForm ED"))
            .set("FilterOptions", options)
            .set("AsTemplate", true)
            .set("FilterData", data.sequence())
            .sequence());
}

/// In a window of its own, so that no edit is lost and the two can be compared.
void reopen(const Reference<XFrame>& frame, const Target& target, const OUString& layout) {
    std::vector<OUString> urls;
    const std::vector<doubts::PageRecord> pages = loadRecords(target);
    for (std::size_t i = 0; i < pages.size(); ++i) {
        std::string url;
        for (const files::Folder& folder : foldersOf(target, i)) {
            url = url.empty() ? folder.urlOf(pages[i].source) : url;
        }
        if (url.empty()) {
            inform(frame, target.context(),
                   Phrases(target.context())("%1 is not beside this document.", pages[i].source));
            return;
        }
        if (urls.empty() || urls.back() != toOffice(url)) {
            urls.push_back(toOffice(url));
        }
    }
    OUString options;
    valueIn(query<css::frame::XModel>(target.document())->getArgs(), "FilterOptions") >>= options;
    if (!urls.empty()) {
        openPages(target.context(), urls, options + ",layout=" + layout, {});
    }
}

void bindBook(const Reference<XFrame>& frame, const Reference<uno::XComponentContext>& context) {
    const Phrases say(context);
    std::vector<OUString> urls = pickFiles(context, say("Choose the pages of the book"),
                                           "CuneiForm ED", "*.ed;*.fed;*.cf", true);
    if (urls.empty()) {
        return;
    }
    std::ranges::sort(urls, files::naturallyBefore,
                      [](const OUString& url) { return files::fileNameOf(fromOffice(url)); });
    bool read = false;
    const rtl::Reference<Relay> observer = new Relay;
    observer->on.called = [&] { read = true; };
    const auto book = openPages(context, urls, {}, observer.get());
    observer->on = {};
    if (const Reference<css::text::XTextDocument> text(book, uno::UNO_QUERY); text.is()) {
        if (const Target target(context, text, true); !loadWarnings(target).empty()) {
            showWarnings(query<css::frame::XModel>(text)->getCurrentController()->getFrame(),
                         target);
        }
    } else if (read) {
        inform(frame, context, say("None of these files could be read."));
    }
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
        guarded([&] { run(url.Path); });
        updateCommands();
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
                target && (url.Path == "book" || hasRecords(*target) || hasMarkStyle(*target));
            if (url.Path == "highlight") {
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
        const std::optional<Target> target = document();
        if (!target) {
            return;
        }
        const Reference<XFrame> frame(frame_);
        if (command == "book") {
            bindBook(frame, context_);
            return;
        }
        const rtl::Reference<Session> session = Session::of(*target);
        if (OUString layout; command.startsWith("reopen-", &layout)) {
            reopen(frame, *target, layout);
        } else if (command == "review") {
            Panel::open(frame);
        } else if (command == "highlight") {
            session->setHighlighted(!session->getHighlighted());
        } else if (command == "scan") {
            toggleScan(frame, *session);
        } else if (command == "blocks") {
            toggleBlocks(frame, *session);
        } else if (command == "warnings") {
            showWarnings(frame, *target);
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
