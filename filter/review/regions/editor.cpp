#include "review/regions/editor.hpp"

#include "review/dialogs/dialogs.hpp"
#include "review/dialogs/hold.hpp"
#include "review/dialogs/progress.hpp"
#include "review/dialogs/scan_options.hpp"
#include "review/panel/picture_pane.hpp"
#include "review/regions/editor_window.hpp"
#include "review/regions/page_picture.hpp"
#include "review/regions/question.hpp"
#include "review/regions/reshaping.hpp"
#include "review/service/editing.hpp"
#include "review/service/origin.hpp"

#include <com/sun/star/awt/XTopWindow.hpp>
#include <com/sun/star/awt/XUserInputInterception.hpp>
#include <com/sun/star/frame/DispatchHelper.hpp>
#include <com/sun/star/io/IOException.hpp>
#include <com/sun/star/lang/IllegalArgumentException.hpp>
#include <com/sun/star/text/XPageCursor.hpp>
#include <com/sun/star/text/XTextViewCursorSupplier.hpp>
#include <com/sun/star/util/XModifiable.hpp>
#include <com/sun/star/view/XSelectionSupplier.hpp>

#include <numeric>

namespace cuneiform::review {

using namespace writer;

namespace {

using layout::ScanRegions;

class Editor;

/// Only the main thread touches windows.
std::vector<std::shared_ptr<Editor>>& editors() {
    static auto* const kept =
        new std::vector<std::shared_ptr<Editor>>; // never destroyed: UNO is gone by then
    return *kept;
}

class Editor : public std::enable_shared_from_this<Editor> {
public:
    explicit Editor(const rtl::Reference<Session>& session)
        : session_(session), board_(session->target().context()),
          say_(session->target().context()) {
        // The regions have a history of their own, since their shapes are drawn anew at each
        // change.
        undoManagerOf(board_.target())->lock();
        furnish(board_);
        result_.emplace(frame(), context(), Dock::Side::right, PicturePane::Handlers{});
        relay_->on = {.key = [this](const css::awt::KeyEvent& key) { return press(key); },
                      .called = [this] { catchUp(); },
                      .modified = [this] { soon(); },
                      .closed = [this] { end(false); },
                      .moved = [this] { soon(); }};
        source_->on.closed = [this] { end(true); };
        query<css::awt::XUserInputInterception>(board_.controller())->addKeyHandler(relay_.get());
        query<css::view::XSelectionSupplier>(board_.controller())
            ->addSelectionChangeListener(relay_.get());
        query<css::util::XModifyBroadcaster>(board_.target().document())
            ->addModifyListener(relay_.get());
        query<css::lang::XComponent>(session->target().document())
            ->addEventListener(static_cast<css::util::XModifyListener*>(source_.get()));
    }

    bool belongsTo(const Target& target) const {
        return target.document() == board_.target().document() ||
               target.document() == session_->target().document();
    }

    void raise() const { query<css::awt::XTopWindow>(frame()->getContainerWindow())->toFront(); }

    void turnTo(int page) {
        if (page < 1 || page > session_->getPageCount() || !settleChanges()) {
            return;
        }
        page_ = page;
        const record::PageRecord record = session_->recordOf(page);
        board_.showScan(record, session_->scans().of(page - 1, record).image.get(),
                        say_("Regions of %1, page %2", record.source,
                             fromOffice(say_("%1 of %2", std::to_string(page),
                                             std::to_string(session_->getPageCount())))));
        history_.clear();
        show(applied_ = record.regions, {});
        session_->markLookedAt(page);
        dispatch(".uno:ZoomPage");
        showResult();
    }

    void run(const std::string& command) {
        const std::shared_ptr<Editor> self = shared_from_this();
        if (!reading_.expired()) {
            return;
        }
        absorb();
        merging_ = false;
        try {
            if (!reshape(command) && !changeCells(command) && !turn(command)) {
                store(command);
            }
        } catch (const css::io::IOException& error) {
            tell(error.Message);
        } catch (const css::lang::IllegalArgumentException& error) {
            tell(error.Message);
        }
    }

private:
    Reference<css::frame::XFrame> frame() const { return board_.controller()->getFrame(); }
    const Reference<uno::XComponentContext>& context() const { return board_.target().context(); }
    bool hasEnded() const { return !relay_->on.called; }
    void tell(const OUString& message) const { inform(frame(), context(), message); }

    void dispatch(const std::string& command) const {
        css::frame::DispatchHelper::create(context())->executeDispatch(
            query<css::frame::XDispatchProvider>(frame()), toOffice(command), {}, 0, {});
    }

    void end(bool closeBoard) {
        const std::shared_ptr<Editor> self = shared_from_this();
        relay_->on = source_->on = {};
        result_.reset();
        std::erase(editors(), self);
        if (closeBoard) {
            query<css::util::XModifiable>(board_.target().document())->setModified(false);
            closeForGood(board_.target().document());
        }
    }

    /// The user's document is behind this window, so its page is shown here too.
    void showResult() {
        const int sheet = session_->recordOf(page_).sheet;
        if (const auto cursor = pageCursorOf(session_->target());
            cursor.is() && sheet > 0 && cursor->getPage() != sheet) {
            cursor->jumpToPage(static_cast<sal_Int16>(sheet));
        }
        if (result_) {
            result_->show(
                std::make_shared<images::Image>(pictureOfSheet(session_->target(), sheet)),
                say_("The page in the document"));
        }
    }

    /// The command waits until Writer is done with the key.
    bool press(const css::awt::KeyEvent& key) {
        const std::string command = commandOfKey(key);
        if (!command.empty() && command != "ignore") {
            pressed_.push_back(command);
            soon();
        }
        return !command.empty();
    }

    void soon() {
        if (!std::exchange(waiting_, true)) {
            relay_->callSoon();
        }
    }

    void catchUp() {
        const std::shared_ptr<Editor> self = shared_from_this();
        guarded([&] { absorb(); });
        waiting_ = false;
        for (const std::string& command : std::exchange(pressed_, {})) {
            merging_ = false;
            if (!hasEnded()) {
                command.starts_with('.') ? dispatch(command)
                                         : run(command.substr(command.find('-') + 1));
            }
        }
    }

    void show(ScanRegions regions, const std::vector<std::size_t>& selection) {
        regions_ = std::move(regions);
        board_.draw(regions_);
        board_.select(selection);
        query<css::util::XModifiable>(board_.target().document())->setModified(false);
    }

    void change(ScanRegions regions, const std::vector<std::size_t>& selection) {
        if (regions != regions_) {
            history_.push_back(regions_);
        }
        show(std::move(regions), selection);
    }

    /// Takes over what the mouse has done.
    void absorb() {
        Board::Reading reading = board_.read(regions_, merging_);
        if (!reading.reshaped) {
            return;
        }
        merging_ = false;
        std::vector<std::size_t> selection = reading.regions.size() == regions_.size()
                                                 ? board_.selected()
                                                 : std::vector<std::size_t>();
        if (const auto added =
                std::ranges::find(reading.regions, reading.added.value_or(model::PixelBox{}),
                                  &model::ScanRegion::box);
            added != reading.regions.end()) {
            selection = {static_cast<std::size_t>(added - reading.regions.begin())};
        }
        if (reading.drawn) {
            dispatch(".uno:SelectObject"); // or the next click would draw again
        }
        change(std::move(reading.regions), selection);
        if (reading.mergedNothing) {
            tell(say_("Drag across two or more cells of a table."));
        }
    }

    bool reshape(const std::string& command) {
        ScanRegions regions = regions_;
        std::vector<std::size_t> selection = board_.selected();
        if (!review::reshape(command, regions, selection)) {
            return false;
        }
        const bool needsWords = selection.size() == 1 && regions.size() == regions_.size() &&
                                becomesText(regions_[selection[0]], regions[selection[0]]);
        change(std::move(regions), selection);
        if (needsWords) {
            readAgain("This region was a picture, so its words may be missing. An engine can read "
                      "them now.");
        }
        return true;
    }

    bool changeCells(const std::string& command) {
        if (command == "cells") {
            merging_ = true;
            dispatch(".uno:Rect");
        } else if (command == "split") {
            ScanRegions regions = regions_;
            std::vector<model::PixelBox> boxes = board_.selectedCells();
            const std::vector<std::size_t> selection = board_.selected();
            std::ranges::transform(selection, std::back_inserter(boxes),
                                   [&](std::size_t at) { return regions[at].box; });
            for (model::ScanRegion& table : regions) {
                std::ranges::for_each(
                    boxes, [&](const model::PixelBox& box) { layout::splitCells(table, box); });
            }
            regions == regions_ ? tell(say_("Select a merged cell, or a table that has some."))
                                : change(std::move(regions), selection);
        } else if (command == "read") {
            readAgain("An engine reads the selected region, and its words replace those that the "
                      "region has.");
        } else {
            return false;
        }
        return true;
    }

    void readAgain(const char* purpose) {
        const std::vector<std::size_t> selection = board_.selected();
        if (selection.size() != 1 || !holdsText(regions_[selection[0]])) {
            tell(say_("Select the one region of text or the table that is to be read."));
            return;
        }
        const model::PixelBox box = regions_[selection[0]].box;
        const std::optional<EngineChoice> choice =
            askForEngine(frame(), context(), "Read Again", purpose);
        std::optional<model::Scan::Patch> patch;
        if (choice && !hasEnded()) {
            const auto busy = std::make_shared<Hold>(
                context(), std::vector<Object>{session_->target().document()});
            reading_ = busy;
            recogniseInView(frame(), context(), [&](const Meanwhile& meanwhile) {
                patch = session_->patchFor(page_, box, *choice, meanwhile);
            });
        }
        if (patch && !hasEnded()) {
            rebuild({{page_ - 1, regions_}}, patch);
        }
    }

    bool turn(const std::string& command) {
        if (command == "previous" || command == "next") {
            turnTo(page_ + (command == "next" ? 1 : -1));
        } else if (command == "uncertain") {
            const int page = session_->getNextUncertainPage();
            page > 0 ? turnTo(page) : tell(say_("Every page has been looked at."));
        } else if (command == "delete") {
            dispatch(".uno:Delete");
        } else if (command == "undo" && !history_.empty()) {
            show(std::move(history_.back()), {});
            history_.pop_back();
        } else if (command == "close" && settleChanges()) {
            end(true);
        } else {
            return false;
        }
        return true;
    }

    void store(const std::string& command) {
        if (command == "apply") {
            apply();
        } else if (command == "save" && (regions_ == applied_ || apply())) {
            tell(say_("The regions were saved as %1.", saveRegions()));
        } else if (command == "all" || command == "odd" || command == "even") {
            applyToPages(command == "even" ? 2 : 1, command == "all" ? 1 : 2);
        }
    }

    /// Of this page and of every changed one. Gives the files' names.
    std::string saveRegions() const {
        constexpr std::size_t mostNamed = 8;
        const uno::Sequence<OUString> changed = session_->saveChangedRegions();
        std::set<OUString> urls(itemsOf(changed).begin(), itemsOf(changed).end());
        urls.insert(session_->saveRegions(page_));
        std::string names;
        std::for_each_n(urls.begin(), std::min(urls.size(), mostNamed), [&](const OUString& url) {
            names += (names.empty() ? "" : ", ") + files::fileNameOf(fromOffice(url));
        });
        return urls.size() > mostNamed ? names + " … (" + std::to_string(urls.size()) + ")" : names;
    }

    /// The user's document has a window of its own, and may be closed meanwhile.
    bool ask(const OUString& question) const {
        return confirm(frame(), context(), question) && !hasEnded();
    }

    /// Asks before any word or edit is lost. False if the user declines.
    bool rebuild(const GivenRegions& pages, const std::optional<model::Scan::Patch>& patch = {}) {
        if (const Toll toll = session_->rebuild(pages, Consent::none, patch);
            !covers(Consent::none, toll)) {
            if (!ask(questionAbout(toll, say_))) {
                return false;
            }
            session_->rebuild(pages, Consent::toAll, patch);
        }
        change(applied_ = session_->recordOf(page_).regions, {});
        showResult();
        return true;
    }

    bool apply() { return rebuild({{page_ - 1, regions_}}); }

    void applyToPages(int first, int step) {
        const std::vector<std::size_t> selection = board_.selected();
        if (selection.size() != 1) {
            tell(say_("Select the one region that the pages are to get."));
            return;
        }
        std::vector<sal_Int32> pages;
        for (int page = first, count = session_->getPageCount(); page <= count; page += step) {
            pages.push_back(page);
        }
        const Region region = publicFormOf({regions_[selection.front()]})[0];
        rebuild(session_->regionsWith(region, sequenceOf(pages)));
    }

    /// False if the user is to stay on the page.
    bool settleChanges() {
        if (regions_ != applied_ && ask(say_("Apply the changes to this page first?"))) {
            return apply();
        }
        return !hasEnded();
    }

    rtl::Reference<Session> session_;
    Board board_;
    Phrases say_;
    rtl::Reference<Relay> relay_ = new Relay(context());
    rtl::Reference<Relay> source_ = new Relay(context()); ///< hears when the user's document closes
    std::optional<PicturePane> result_;
    int page_ = 0;
    ScanRegions regions_;
    ScanRegions applied_;
    std::vector<ScanRegions> history_;
    std::vector<std::string> pressed_;
    bool waiting_ = false;
    bool merging_ = false;        ///< the next rectangle that is drawn merges cells
    std::weak_ptr<Hold> reading_; ///< while an engine works, and keys still come through
};

std::shared_ptr<Editor> editorOf(const Target& target) {
    const auto found = std::ranges::find_if(
        editors(), [&](const auto& editor) { return editor->belongsTo(target); });
    return found == editors().end() ? nullptr : *found;
}

} // namespace

void editRegions(const Reference<css::frame::XFrame>& frame, const rtl::Reference<Session>& session,
                 bool uncertain) {
    const Target& target = session->target();
    const Phrases say(target.context());
    const int page = uncertain ? session->getNextUncertainPage() : pageAtCursor(target);
    if (page == 0) {
        inform(frame, target.context(), say("Every page has been looked at."));
        return;
    }
    const record::PageRecord record = session->recordOf(page);
    if (sourceOf(target, page - 1, record.source).empty()) {
        inform(frame, target.context(), say("%1 is not beside this document.", record.source));
    } else if (record.regions.empty() && session->getPageCount() == 1) {
        inform(
            frame, target.context(),
            say("This page was not laid out from the places of its words, so it has no regions."));
    } else {
        std::shared_ptr<Editor> editor = editorOf(target);
        if (!editor) {
            editor = editors().emplace_back(std::make_shared<Editor>(session));
        }
        editor->turnTo(page);
        editor->raise();
    }
}

void runRegionCommand(const Target& board, const std::string& command) {
    if (const std::shared_ptr<Editor> editor = editorOf(board)) {
        editor->run(command.substr(command.find('-') + 1));
    }
}

} // namespace cuneiform::review
