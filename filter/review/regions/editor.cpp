#include "review/regions/editor.hpp"

#include "record/regions_file.hpp"
#include "review/dialogs/dialogs.hpp"
#include "review/dialogs/hold.hpp"
#include "review/regions/editor_window.hpp"
#include "review/regions/question.hpp"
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

Reference<css::text::XPageCursor> pageCursorOf(const Target& target) {
    const Reference<css::text::XTextViewCursorSupplier> view(
        query<css::frame::XModel>(target.document())->getCurrentController(), uno::UNO_QUERY);
    return view.is() ? query<css::text::XPageCursor>(view->getViewCursor()) : nullptr;
}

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
        if (const auto cursor = pageCursorOf(session_->target());
            cursor.is() && record.sheet > 0 && cursor->getPage() != record.sheet) {
            cursor->jumpToPage(static_cast<sal_Int16>(record.sheet));
        }
    }

    void run(const std::string& command) {
        const std::shared_ptr<Editor> self = shared_from_this();
        absorb();
        try {
            if (!reshape(command) && !turn(command)) {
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
        std::erase(editors(), self);
        if (closeBoard) {
            query<css::util::XModifiable>(board_.target().document())->setModified(false);
            closeForGood(board_.target().document());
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
        Board::Reading reading = board_.read(regions_);
        if (!reading.reshaped) {
            return;
        }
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
    }

    /// Moves the selected regions one place in the order.
    static void reorder(ScanRegions& regions, std::vector<std::size_t>& selection, bool earlier) {
        if (selection.empty() ||
            (earlier ? selection.front() == 0 : selection.back() + 1 == regions.size())) {
            return;
        }
        for (std::size_t at = 0; at < selection.size(); ++at) {
            std::size_t& index = selection[earlier ? at : selection.size() - 1 - at];
            const std::size_t from = std::exchange(index, earlier ? index - 1 : index + 1);
            std::swap(regions[from], regions[index]);
        }
    }

    bool reshape(const std::string& command) {
        ScanRegions regions = regions_;
        std::vector<std::size_t> selection = board_.selected();
        if (std::ranges::count(model::regionKindNames, command) > 0) {
            for (const std::size_t index : selection) {
                regions[index] = {record::regionKindNamed(command), regions[index].box,
                                  regions[index].floats};
            }
        } else if (command == "floats") {
            std::ranges::for_each(selection, [&](std::size_t index) {
                regions[index].floats = !regions[index].floats;
            });
        } else if (command == "merge") {
            if (selection.size() == 1 && selection.front() + 1 < regions.size()) {
                selection.push_back(selection.front() + 1);
            }
            layout::merge(regions, selection);
            selection.resize(std::min<std::size_t>(selection.size(), 1));
        } else if (command == "earlier" || command == "later") {
            reorder(regions, selection, command == "earlier");
        } else if (command == "step" && !regions.empty()) {
            selection = {selection.empty() ? 0 : (selection.back() + 1) % regions.size()};
        } else if (command == "every") {
            selection.resize(regions.size());
            std::iota(selection.begin(), selection.end(), 0);
        } else {
            return false;
        }
        change(std::move(regions), selection);
        return true;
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
            tell(say_("The regions were saved as %1.",
                      files::fileNameOf(fromOffice(session_->saveRegions(page_)))));
        } else if (command == "all" || command == "odd" || command == "even") {
            applyToPages(command == "even" ? 2 : 1, command == "all" ? 1 : 2);
        }
    }

    /// The user's document has a window of its own, and may be closed meanwhile.
    bool ask(const OUString& question) const {
        return confirm(frame(), context(), question) && !hasEnded();
    }

    /// Asks before any word or edit is lost. False if the user declines.
    bool rebuild(const GivenRegions& pages) {
        if (const Toll toll = session_->rebuild(pages, Consent::none);
            !covers(Consent::none, toll)) {
            if (!ask(questionAbout(toll, say_))) {
                return false;
            }
            session_->rebuild(pages, Consent::toAll);
        }
        change(applied_ = session_->recordOf(page_).regions, {});
        return true;
    }

    bool apply() { return rebuild(session_->regionsFor(page_, publicFormOf(regions_))); }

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
    int page_ = 0;
    ScanRegions regions_;
    ScanRegions applied_;
    std::vector<ScanRegions> history_;
    std::vector<std::string> pressed_;
    bool waiting_ = false;
};

std::shared_ptr<Editor> editorOf(const Target& target) {
    const auto found = std::ranges::find_if(
        editors(), [&](const auto& editor) { return editor->belongsTo(target); });
    return found == editors().end() ? nullptr : *found;
}

int pageAtCursor(const Target& target) {
    const auto cursor = pageCursorOf(target);
    const int sheet = cursor.is() ? cursor->getPage() : 1;
    const std::vector<record::PageRecord> records = loadRecords(target);
    return std::max(static_cast<int>(std::ranges::count_if(records,
                                                           [&](const record::PageRecord& each) {
                                                               return each.sheet > 0 &&
                                                                      each.sheet <= sheet;
                                                           })),
                    1);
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
