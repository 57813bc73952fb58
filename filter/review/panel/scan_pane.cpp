#include "review/panel/scan_pane.hpp"

#include "review/commands.hpp"
#include "review/panel/follower.hpp"
#include "review/panel/picture_pane.hpp"

#include <com/sun/star/util/XModifyBroadcaster.hpp>
#include <com/sun/star/view/DocumentZoomType.hpp>
#include <com/sun/star/view/XSelectionSupplier.hpp>
#include <com/sun/star/view/XViewSettingsSupplier.hpp>

namespace cuneiform::review {

using namespace writer;

namespace {

class ScanPane;

/// Only the main thread touches windows.
std::map<const Session*, std::unique_ptr<ScanPane>>& scanPanes() {
    static auto* const kept =
        new std::map<const Session*,
                     std::unique_ptr<ScanPane>>; // never destroyed: UNO is gone by then
    return *kept;
}

class ScanPane {
public:
    ScanPane(const rtl::Reference<Session>& session, const Reference<css::frame::XController>& view)
        : session_(session), view_(view), frame_(view->getFrame()),
          say_(session->target().context()), relay_(new Relay(session->target().context())),
          pane_(frame_, session->target().context(), Dock::Side::left,
                {.clicked = [this](int x, int y) { goTo(x, y); },
                 .turned = [this](int by) { turnTo(page_ + by); },
                 .closed = [this] { session_->setScanBeside(false); }}) {
        relay_->on = {.called = [this] { followCursor(); },
                      .modified = [this] { follower_.noteEdit(); },
                      .closed = [this] { end(); },
                      .moved =
                          [this] {
                              if (!std::exchange(waiting_, true)) {
                                  relay_->callSoon();
                              }
                          }};
        query<css::view::XSelectionSupplier>(view_)->addSelectionChangeListener(relay_.get());
        query<css::util::XModifyBroadcaster>(session_->target().document())
            ->addModifyListener(relay_.get());
        query<css::lang::XComponent>(view_)->addEventListener(
            static_cast<css::util::XModifyListener*>(relay_.get()));
        // The text has less room now.
        for (const char* name : {"ZoomValue", "ZoomType"}) {
            zoomBefore_.set(name, propertyOf(viewSettings(), name));
        }
        Properties()
            .set("ZoomType", css::view::DocumentZoomType::PAGE_WIDTH)
            .applyTo(viewSettings());
        guarded([&] { followCursor(); });
        if (page_ == 0) {
            turnTo(pageAtCursor(session_->target()));
        }
    }

    ~ScanPane() {
        const bool staysOpen = static_cast<bool>(relay_->on.closed);
        relay_->on = {};
        guarded([&] {
            if (staysOpen) {
                zoomBefore_.applyTo(viewSettings());
            }
            query<css::util::XModifyBroadcaster>(session_->target().document())
                ->removeModifyListener(relay_.get());
            query<css::view::XSelectionSupplier>(view_)->removeSelectionChangeListener(
                relay_.get());
        });
    }
    ScanPane(const ScanPane&) = delete;
    ScanPane& operator=(const ScanPane&) = delete;

    void zoom(bool in) { pane_.zoom(in); }

private:
    Object viewSettings() const {
        return query<css::view::XViewSettingsSupplier>(view_)->getViewSettings();
    }

    /// At once, since the window that it lies in is about to go.
    void end() {
        relay_->on = {};
        const rtl::Reference<Session> session = session_;
        scanPanes().erase(session.get());
        session->setScanBeside(false);
    }

    void turnTo(int page) {
        const std::optional<record::PageRecord> record =
            page == page_ ? std::nullopt : loadRecord(session_->target(), page);
        if (!record) {
            return;
        }
        page_ = page;
        const scan::Found scan = session_->scans().of(page - 1, *record);
        const OUString number =
            say_("%1 of %2", std::to_string(page), std::to_string(session_->getPageCount()));
        pane_.show(scan.image, scan.image
                                   ? say_("Scan of %1, page %2", record->source, fromOffice(number))
                                   : say_.whyNoScan(record->source, scan.fault));
    }

    void show(const Doubt& word) {
        std::vector<model::PixelBox> boxes;
        for (const css::awt::Rectangle& box : itemsOf(word.Boxes)) {
            boxes.push_back(pixelBoxOf(box));
        }
        turnTo(word.Page);
        pane_.outline(std::move(boxes));
    }

    void followCursor() {
        waiting_ = false;
        show(follower_.wordAt(*session_, cursorIn(frame_)));
    }

    void goTo(int x, int y) {
        if (const Doubt word = session_->getWordOnScan(page_, {x, y}); word.Range.is()) {
            query<css::view::XSelectionSupplier>(view_)->select(uno::Any(word.Range));
        }
    }

    rtl::Reference<Session> session_;
    Reference<css::frame::XController> view_;
    Reference<css::frame::XFrame> frame_;
    Phrases say_;
    rtl::Reference<Relay> relay_;
    PicturePane pane_;
    Follower follower_;
    Properties zoomBefore_;
    int page_ = 0;
    bool waiting_ = false;
};

} // namespace

void updateScanPane(const rtl::Reference<Session>& session) {
    const rtl::Reference<Relay> later = new Relay(session->target().context());
    later->on.called = [session] {
        if (!session->getScanBeside()) {
            scanPanes().erase(session.get());
        } else if (!scanPanes().contains(session.get())) {
            const auto view =
                query<css::frame::XModel>(session->target().document())->getCurrentController();
            scanPanes().emplace(session.get(), std::make_unique<ScanPane>(
                                                   session, query<css::frame::XController>(view)));
        }
        updateCommands();
    };
    later->callSoon();
}

void zoomScanPane(const Session& session, bool in) {
    if (const auto pane = scanPanes().find(&session); pane != scanPanes().end()) {
        pane->second->zoom(in);
    }
}

} // namespace cuneiform::review
