#include "review/panel/own_view.hpp"

#include "review/dialogs/phrases.hpp"
#include "review/dialogs/relay.hpp"
#include "review/panel/deck.hpp"
#include "review/panel/info_bar.hpp"
#include "review/panel/toolbar.hpp"
#include "review/service/marks.hpp"

#include <atomic>
#include <com/sun/star/container/XIndexContainer.hpp>
#include <com/sun/star/document/XDocumentEventListener.hpp>
#include <com/sun/star/frame/XLayoutManager.hpp>
#include <com/sun/star/frame/theGlobalEventBroadcaster.hpp>
#include <com/sun/star/lang/XSingleComponentFactory.hpp>
#include <com/sun/star/task/XJob.hpp>
#include <com/sun/star/ui/XUIElementSettings.hpp>
#include <com/sun/star/util/XCloseBroadcaster.hpp>
#include <cppuhelper/implbase1.hxx>
#include <cppuhelper/implbase2.hxx>
#include <rtl/ref.hxx>

namespace cuneiform::review {

using namespace writer;

namespace {

using css::container::XIndexContainer;
using Item = uno::Sequence<css::beans::PropertyValue>;

/// The index of the item with this command, or the count.
sal_Int32 indexIn(const Reference<XIndexContainer>& items, const char* command) {
    sal_Int32 at = 0;
    while (at < items->getCount() &&
           valueIn(items->getByIndex(at).get<Item>(), "CommandURL") != toOffice(command)) {
        ++at;
    }
    return at;
}

void addMenu(const Reference<css::ui::XUIElementSettings>& bar,
             const Reference<uno::XComponentContext>& context) {
    const auto menus = query<XIndexContainer>(bar->getSettings(true));
    const sal_Int32 toolsAt = indexIn(menus, ".uno:ToolsMenu");
    const auto tools = toolsAt == menus->getCount()
                           ? menus
                           : query<XIndexContainer>(valueIn(menus->getByIndex(toolsAt).get<Item>(),
                                                            "ItemDescriptorContainer"));
    if (indexIn(tools, "org.cuneiformed:menu") < tools->getCount()) {
        return;
    }
    const auto insert = [&](const Reference<XIndexContainer>& into, sal_Int32 at,
                            const char* command, const char* label,
                            const std::vector<Tool>& entries) {
        auto items = query<XIndexContainer>(
            query<css::lang::XSingleComponentFactory>(menus)->createInstanceWithContext(context));
        fillWithTools(items, entries, false, context);
        into->insertByIndex(std::min(at, into->getCount()),
                            uno::Any(Properties()
                                         .set("CommandURL", toOffice(command))
                                         .set("Label", Phrases(context)(label))
                                         .set("ItemDescriptorContainer", items)
                                         .sequence()));
        return items;
    };
    const auto own = insert(tools, indexIn(tools, ".uno:WordCountDialog") + 1,
                            "org.cuneiformed:menu", "OC~R Review",
                            {{"review", "~Review Doubtful Words"},
                             {"word", "Correct ~This Word"},
                             {"second", "Second Re~ading…"},
                             {},
                             {"highlight", "~Highlight Doubtful Words"},
                             {"beside", "Show Scan Besi~de Text"},
                             {"scan", "Show ~Scan Behind Text"},
                             {"blocks", "Show ~Blocks"},
                             {},
                             {"regions", "~Correct Layout…"},
                             {"uncertain", "~Next Uncertain Page"},
                             {},
                             {"warnings", "Import ~Warnings…"},
                             {"finish", "Re~move Review Data…"}});
    insert(own, indexIn(own, "org.cuneiformed:uncertain") + 1, "org.cuneiformed:reopen",
           "Re~open in Layout",
           {{"reopen-editable", "~Editable"},
            {"reopen-exact", "E~xact"},
            {"reopen-stated", "~Stated"},
            {"reopen-plain", "~Plain"},
            {},
            {"reopen-flow", "With ~Flowing Pages"},
            {"reopen-keep", "With Each Page on Its S~heet"}});
    Properties().set("Persistent", false).applyTo(bar);
    bar->setSettings(query<css::container::XIndexAccess>(menus));
}

void showReviewTools(const Reference<css::frame::XFrame>& frame,
                     const Reference<uno::XComponentContext>& context) {
    const auto layout = query<css::frame::XLayoutManager>(propertyOf(frame, "LayoutManager"));
    if (const Reference<css::ui::XUIElementSettings> bar(
            layout->getElement("private:resource/menubar/menubar"), uno::UNO_QUERY);
        bar.is()) {
        addMenu(bar, context);
    }
    showToolbar(frame, "cuneiform_review",
                {{"review", "~Review Doubtful Words"},
                 {"highlight", "~Highlight Doubtful Words"},
                 {"scan", "Show ~Scan Behind Text"},
                 {"blocks", "Show ~Blocks"},
                 {"regions", "~Correct Layout…"}},
                false, {SAL_MAX_INT32, SAL_MAX_INT32}, context);
    offerDeck(frame, context);
}

/// A script may close a document as soon as it has opened it. The office serves our callback
/// half-way through that, and a toolbar made then would crash it.
struct CloseWatch : cppu::WeakImplHelper1<css::util::XCloseListener> {
    void SAL_CALL queryClosing(const css::lang::EventObject& /*event*/,
                               sal_Bool /*handsOver*/) override {}
    void SAL_CALL notifyClosing(const css::lang::EventObject& /*event*/) override {
        closing = true;
    }
    void SAL_CALL disposing(const css::lang::EventObject& /*event*/) override {}

    std::atomic<bool> closing = false;
};

/// A job for each new view would cost every document the reading of the jobs' settings, so this
/// one runs as the office starts, and listens from then on.
class ViewJob
    : public cppu::WeakImplHelper2<css::task::XJob, css::document::XDocumentEventListener> {
public:
    explicit ViewJob(const Reference<uno::XComponentContext>& context) : context_(context) {}

    uno::Any SAL_CALL execute(const uno::Sequence<css::beans::NamedValue>& /*arguments*/) override {
        guarded([&] {
            css::frame::theGlobalEventBroadcaster::get(context_)->addDocumentEventListener(this);
        });
        return {};
    }

    void SAL_CALL documentEventOccured(const css::document::DocumentEvent& event) override {
        if (event.EventName == "OnViewCreated") {
            guarded([&] { equip({event.Source, uno::UNO_QUERY}); });
        } else if (event.EventName == "OnSaveAsDone") {
            guarded([&] { noteSaving({event.Source, uno::UNO_QUERY}); });
        }
    }

    void SAL_CALL disposing(const css::lang::EventObject& /*event*/) override {}

private:
    void noteSaving(const Reference<css::text::XTextDocument>& document) const {
        if (document.is() && hasRecords({context_, document, true})) {
            announceSaving({context_, document, true});
        }
    }

    void equip(const Reference<css::text::XTextDocument>& document) const {
        if (!document.is()) {
            return;
        }
        const Target target(context_, document, true);
        if ((!hasRecords(target) && !hasMarkStyle(target)) ||
            valueIn(document->getArgs(), "Hidden") == true) {
            return;
        }
        // The frame arranges its bars only after this event.
        const rtl::Reference<Relay> later = new Relay(context_);
        const rtl::Reference<CloseWatch> watch = new CloseWatch;
        query<css::util::XCloseBroadcaster>(document)->addCloseListener(watch.get());
        later->on.called = [target, watch] {
            if (const auto view =
                    watch->closing ? nullptr : target.document()->getCurrentController();
                view.is()) {
                showReviewTools(view->getFrame(), target.context());
            }
        };
        later->callSoon();
    }

    Reference<uno::XComponentContext> context_;
};

} // namespace

Object createViewJob(const Reference<uno::XComponentContext>& context) {
    return static_cast<cppu::OWeakObject*>(new ViewJob(context));
}

} // namespace cuneiform::review
