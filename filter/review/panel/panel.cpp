#include "review/panel/panel.hpp"

#include "review/commands.hpp"
#include "review/dialogs/dialogs.hpp"
#include "review/dialogs/kinds_dialog.hpp"
#include "review/panel/deck.hpp"
#include "review/panel/info_bar.hpp"
#include "review/panel/panel_keys.hpp"
#include "review/service/marks.hpp"
#include "review/service/spelling.hpp"

#include <com/sun/star/awt/ContainerWindowProvider.hpp>
#include <com/sun/star/awt/PosSize.hpp>
#include <com/sun/star/awt/Toolkit.hpp>
#include <com/sun/star/awt/XButton.hpp>
#include <com/sun/star/awt/XListBox.hpp>
#include <com/sun/star/awt/XTextComponent.hpp>
#include <com/sun/star/frame/XStorable.hpp>
#include <com/sun/star/text/XTextViewCursorSupplier.hpp>
#include <com/sun/star/util/XModifyBroadcaster.hpp>
#include <com/sun/star/view/XSelectionSupplier.hpp>

#include <array>

namespace cuneiform::review {
namespace {

using namespace writer;
namespace awt = css::awt;

constexpr std::array buttons{"replace",  "accept",    "all",   "previous", "next", "choose",
                             "joinLeft", "joinRight", "kinds", "in",       "out"};

// Deprecated, but a control's own listener hears of a key too late to keep it from the document.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
void hearKeys(const Reference<awt::XToolkit2>& toolkit, const Reference<awt::XKeyHandler>& handler,
              bool on) {
    on ? toolkit->addKeyHandler(handler) : toolkit->removeKeyHandler(handler);
}
#pragma GCC diagnostic pop

/// Only the main thread touches panels.
std::vector<Panel*>& openPanels() {
    static std::vector<Panel*> panels;
    return panels;
}

} // namespace

Panel::Panel(const Reference<uno::XComponentContext>& context,
             const Reference<css::frame::XFrame>& frame, const Reference<awt::XWindow>& parent)
    : frame_(frame), parent_(parent), toolkit_(awt::Toolkit::create(context)),
      window_(awt::ContainerWindowProvider::create(context)->createContainerWindow(
          "vnd.sun.star.extension://org.cuneiformed.filter/dialogs/panel.xdl", {},
          query<awt::XWindowPeer>(parent), {})),
      controls_(window_, context),
      session_(Session::of(
          {context, query<css::text::XTextDocument>(frame->getController()->getModel()), true})),
      relay_(new Relay(context)), resting_(new Relay(context)), stepper_(session_),
      leastSize_(window_->getPosSize().Width, window_->getPosSize().Height) {
    controls_.translateLabels();
    const auto all = controls_.all();
    for (const auto& control : itemsOf(all)) {
        places_.push_back(query<awt::XWindow>(control)->getPosSize());
    }
    listen();
    window_->setVisible(true);
    if (!isReadOnly()) {
        session_->refine();
    }
    withdrawAnnouncement(frame_->getController());
    if (const OUString language = session_->getMissingDictionary(); !language.isEmpty()) {
        controls_.set(
            "advice", "Label",
            controls_.say("A spelling dictionary for %1 would help.", fromOffice(language)));
    }
    session_->setHighlighted(true);
    updateCommands();
    reloadSoon(false);
    openPanels().push_back(this);
}

Panel::~Panel() {
    std::erase(openPanels(), this);
    relay_->on = {};
    resting_->on = {};
    guarded([&] {
        if (const Reference<css::view::XSelectionSupplier> view(frame_->getController(),
                                                                uno::UNO_QUERY);
            view.is()) {
            view->removeSelectionChangeListener(relay_.get());
        }
    });
    guarded([&] {
        hearKeys(toolkit_, relay_.get(), false);
        parent_->removeWindowListener(relay_.get());
        query<css::lang::XComponent>(window_)->dispose();
        query<css::util::XModifyBroadcaster>(session_->target().document())
            ->removeModifyListener(relay_.get());
        undoManagerOf(session_->target())->removeUndoManagerListener(relay_.get());
    });
}

void Panel::open(const Reference<css::frame::XFrame>& frame,
                 const Reference<uno::XComponentContext>& context, bool anyWord) {
    showDeck(frame, context);
    withdrawAnnouncement(frame->getController());
    for (Panel* panel : openPanels()) {
        if (panel->frame_ == frame) {
            panel->session_->setHighlighted(true);
            panel->wantsAnyWord_ = anyWord;
            panel->reloadSoon(true);
        }
    }
}

void Panel::listen() {
    relay_->on = {
        .action = [this](const OUString& command) { act(command); },
        .key = [this](const awt::KeyEvent& key) { return press(key); },
        .called = [this] { catchUp(); },
        .focused =
            [this](const Object& control) {
                focused_ = control;
                if (atCursor_.Range.is() && hasFocus("correction") && !isMarked(atCursor_.Range)) {
                    controls_.set("suggestions", "StringItemList", session_->suggest(atCursor_));
                } else if (stale_ && hasFocus("correction")) {
                    reload();
                    show(true);
                }
            },
        .unfocused = [this] { focused_.clear(); },
        .selected = [this] { takeSuggestion(); },
        .resized = [this] { arrange(); },
        .undone = [this] { reloadSoon(false); },
        .modified =
            [this] {
                stale_ = true;
                follower_.noteEdit();
            },
        .moved =
            [this] {
                if (!focused_.is() && !std::exchange(following_, true)) {
                    resting_->callSoon();
                }
            }};
    resting_->on.called = [this] { followCursor(); };
    query<css::view::XSelectionSupplier>(frame_->getController())
        ->addSelectionChangeListener(relay_.get());
    for (const char* name : buttons) {
        controls_.get<awt::XButton>(name)->setActionCommand("!" + toOffice(name));
        controls_.get<awt::XButton>(name)->addActionListener(relay_.get());
    }
    // A double click or Enter in the list comes as an action with the suggestion for its command.
    controls_.get<awt::XListBox>("suggestions")->addActionListener(relay_.get());
    controls_.get<awt::XListBox>("suggestions")->addItemListener(relay_.get());
    const auto all = controls_.all();
    for (const auto& control : itemsOf(all)) {
        query<awt::XWindow>(control)->addFocusListener(relay_.get());
    }
    hearKeys(toolkit_, relay_.get(), true);
    parent_->addWindowListener(relay_.get());
    query<css::util::XModifyBroadcaster>(session_->target().document())
        ->addModifyListener(relay_.get());
    undoManagerOf(session_->target())->addUndoManagerListener(relay_.get());
}

void Panel::arrange() const {
    const sal_Int32 width = std::max(parent_->getPosSize().Width, leastSize_.Width);
    window_->setPosSize(0, 0, width, leastSize_.Height, awt::PosSize::POSSIZE);
    const auto all = controls_.all();
    auto place = places_.begin();
    for (const auto& control : itemsOf(all)) {
        query<awt::XWindow>(control)->setPosSize(place->X * width / leastSize_.Width, place->Y,
                                                 place->Width * width / leastSize_.Width,
                                                 place->Height, awt::PosSize::POSSIZE);
        ++place;
    }
}

void Panel::catchUp() {
    if (!isReadOnly()) {
        session_->refine(); // a region may have been read again
    }
    const Range cursor = std::exchange(wantsAnyWord_, false) ? cursorIn(frame_) : nullptr;
    if (const Doubt word = follower_.wordAt(*session_, cursor);
        word.Range.is() && !isMarked(word.Range)) {
        showWordAtCursor(word);
    } else {
        reload();
        show(wantsFocus_);
    }
    if (std::exchange(wantsFocus_, false)) {
        focusField();
    }
}

void Panel::followCursor() {
    following_ = false;
    const Doubt word = follower_.wordAt(*session_, focused_.is() ? nullptr : cursorIn(frame_));
    if (const Doubt* current = stepper_.current();
        !word.Range.is() ||
        (!stale_ && current != nullptr && startTogether(current->Range, word.Range))) {
        return;
    }
    session_->unmarkIfRetyped(word);
    // Listing the doubts of a whole book takes seconds, which can wait until the field is entered.
    constexpr std::size_t fewDoubts = 200;
    if (stepper_.count() <= fewDoubts && isMarked(word.Range)) {
        reload();
        show(false);
    } else {
        showWordAtCursor(word);
    }
}

/// Its suggestions wait until the field has the keyboard, since they take too long for each key
/// that is typed.
void Panel::showWordAtCursor(const Doubt& word) {
    atCursor_ = word;
    stale_ = true;
    showOnScan(&atCursor_);
    controls_.set("count", "Label", controls_.say("The word at the cursor"));
    controls_.set("suggestions", "StringItemList",
                  hasFocus("correction") ? session_->suggest(word) : uno::Sequence<OUString>());
    setCorrection(spellingOf(word.Text));
    for (const char* name : {"replace", "accept", "joinLeft", "joinRight"}) {
        controls_.set(name, "Enabled", !isReadOnly());
    }
    controls_.set("all", "Enabled", false);
}

/// False if the command is not about that word.
bool Panel::actAtCursor(const OUString& command) {
    const bool settles = command == "!replace" || command == "!accept" || command == "!all" ||
                         !command.startsWith("!");
    if (!atCursor_.Range.is() || isReadOnly() || (!settles && !command.startsWith("!join")) ||
        viewOf(atCursor_.Text) != surroundingsOf(atCursor_.Range).text) {
        return false;
    }
    Doubt word = atCursor_;
    if (settles) {
        session_->settle(word, correction());
        frame_->getComponentWindow()->setFocus();
        word = session_->getWordAt(word.Range);
    } else if (const Range both = withNeighbour(word.Range, command == "!joinLeft" ? -1 : 1);
               both.is()) {
        word.Range = both;
        word.Text = toOffice(surroundingsOf(both).text);
    }
    if (word.Range.is()) {
        showWordAtCursor(word);
    }
    if (!settles) {
        setCorrection(correction().replaceAll(" ", ""));
        focusField();
    }
    return true;
}

void Panel::zoom(bool in) {
    constexpr double step = 1.5;
    zoom_ = std::clamp(in ? zoom_ * step : zoom_ / step, 0.1, 2.0);
    if (atCursor_.Range.is()) {
        showOnScan(&atCursor_);
        if (!hasFocus("correction")) {
            frame_->getComponentWindow()->setFocus();
        }
    } else {
        showOnScan(stepper_.current());
        focusField();
    }
}

/// What the panel shows may no longer be in the text, and nothing is to be settled unseen.
bool Panel::isStillCurrent() {
    if (!stale_) {
        return stepper_.current() != nullptr;
    }
    const bool elsewhere = atCursor_.Range.is();
    const Doubt shown = stepper_.current() != nullptr ? *stepper_.current() : Doubt();
    reload();
    const Doubt* now = stepper_.current();
    return !elsewhere && now != nullptr && now->Text == shown.Text && now->Page == shown.Page &&
           now->Boxes == shown.Boxes;
}

/// The sidebar may end the panel while a dialog is open. False if it did; no member is left then.
bool Panel::outlives(
    const std::function<void(const Reference<css::frame::XFrame>&, Session&)>& dialog) const {
    const rtl::Reference<Relay> relay = relay_;
    dialog(Reference(frame_), *rtl::Reference(session_));
    return static_cast<bool>(relay->on.action);
}

void Panel::act(const OUString& command) {
    if (command == "!in" || command == "!out") {
        zoom(command == "!in");
        return;
    }
    if (actAtCursor(command)) {
        return;
    }
    const bool current = isStillCurrent();
    focusField(); // a clicked button would keep the keyboard
    const bool steps = command == "!next" || command == "!previous";
    if (!current || (isReadOnly() && !steps && command != "!choose")) {
        show(true);
    } else if (steps) {
        stepper_.step(command == "!next" ? 1 : -1);
        show(true);
    } else if (command == "!choose") {
        if (outlives([page = stepper_.current()->Page](const auto& frame, Session& session) {
                askForScan(frame, session, page);
            })) {
            show(true);
        }
    } else if (command == "!kinds") {
        if (outlives(reviewByKind)) {
            reload();
            show(true);
        }
    } else if (command.startsWith("!join")) {
        join(command == "!joinLeft" ? -1 : 1);
    } else {
        if (!command.startsWith("!")) {
            // The list takes the keyboard when the mouse button is let go.
            reloadSoon(true);
        }
        settle(command == "!all");
    }
}

void Panel::join(int way) {
    const bool joined = stepper_.extend(way);
    show(true);
    setCorrection(joined ? correction().replaceAll(" ", "") : correction());
}

void Panel::settle(bool all) {
    const OUString replacement = correction();
    if (all && replacement.trim().isEmpty() && stepper_.countAlike() > 1) {
        const OUString question = controls_.say("Remove “%1” in all %2 places?",
                                                fromOffice(spellingOf(stepper_.current()->Text)),
                                                std::to_string(stepper_.countAlike()));
        bool agreed = false;
        if (!outlives([&](const auto& frame, Session& session) {
                agreed = confirm(frame, session.target().context(), question);
            }) ||
            !agreed) {
            return;
        }
    }
    stepper_.settle(replacement, all);
    stale_ = false;
    show(true);
}

void Panel::focusField() const {
    controls_.get<awt::XWindow>("correction")->setFocus();
}

bool Panel::isReadOnly() const {
    return query<css::frame::XStorable>(session_->target().document())->isReadonly();
}

bool Panel::hasFocus(const char* control) const {
    return focused_ == controls_.get<awt::XControl>(control);
}

OUString Panel::correction() const {
    return controls_.get<awt::XTextComponent>("correction")->getText();
}

bool Panel::press(const awt::KeyEvent& key) {
    if (!focused_.is()) {
        return false;
    }
    Focus focus = hasFocus("suggestions") ? Focus::list : Focus::button;
    if (hasFocus("correction")) {
        const bool selection =
            !controls_.get<awt::XTextComponent>("correction")->getSelectedText().isEmpty();
        focus = selection ? Focus::fieldWithSelection : Focus::field;
    }
    switch (const KeyMeaning meaning = meaningOf(key, focus)) {
    case KeyMeaning::pass:
        return false;
    case KeyMeaning::type:
        focusField();
        return false;
    case KeyMeaning::ignore:
        break;
    case KeyMeaning::settle:
    case KeyMeaning::settleAll:
        act(toOffice(meaning == KeyMeaning::settleAll ? "!all" : "!replace"));
        break;
    case KeyMeaning::nextWord:
    case KeyMeaning::previousWord:
        act(toOffice(meaning == KeyMeaning::nextWord ? "!next" : "!previous"));
        break;
    case KeyMeaning::nextSuggestion:
    case KeyMeaning::previousSuggestion:
        moveSuggestion(meaning == KeyMeaning::nextSuggestion ? 1 : -1);
        break;
    case KeyMeaning::joinBefore:
    case KeyMeaning::joinAfter:
        act(toOffice(meaning == KeyMeaning::joinBefore ? "!joinLeft" : "!joinRight"));
        break;
    case KeyMeaning::reviewByKind:
        act("!kinds");
        break;
    case KeyMeaning::zoomIn:
    case KeyMeaning::zoomOut:
        act(toOffice(meaning == KeyMeaning::zoomIn ? "!in" : "!out"));
        break;
    case KeyMeaning::undo:
        undo();
        break;
    case KeyMeaning::redo:
        if (const auto steps = undoManagerOf(session_->target()); steps->isRedoPossible()) {
            steps->redo();
        }
        break;
    }
    return true;
}

/// What was typed in the field goes first, and only then what was settled.
void Panel::undo() const {
    const Doubt* word = atCursor_.Range.is() ? &atCursor_ : stepper_.current();
    const OUString offered = word != nullptr ? spellingOf(word->Text) : OUString();
    if (correction() != offered) {
        setCorrection(offered);
    } else if (const auto steps = undoManagerOf(session_->target()); steps->isUndoPossible()) {
        steps->undo();
    }
}

void Panel::moveSuggestion(int by) const {
    const auto list = controls_.get<awt::XListBox>("suggestions");
    if (list->getItemCount() > 0) {
        list->selectItemPos(static_cast<sal_Int16>(std::clamp(list->getSelectedItemPos() + by, 0,
                                                              list->getItemCount() - 1)),
                            true);
        takeSuggestion();
    }
}

void Panel::takeSuggestion() const {
    if (const OUString text = controls_.get<awt::XListBox>("suggestions")->getSelectedItem();
        !text.isEmpty()) {
        setCorrection(text);
    }
}

void Panel::setCorrection(const OUString& text) const {
    const auto field = controls_.get<awt::XTextComponent>("correction");
    field->setText(text);
    field->setSelection({0, text.getLength()});
}

void Panel::reloadSoon(bool andFocus) {
    wantsFocus_ = wantsFocus_ || andFocus;
    relay_->callSoon();
}

void Panel::reload() {
    atCursor_ = {};
    stepper_.reload(cursorIn(frame_));
    stale_ = false;
}

void Panel::showOnScan(const Doubt* word) const {
    const auto cutOut = word != nullptr ? session_->getZoomedCutOut(*word, zoom_) : nullptr;
    const bool lacksScan = word != nullptr && word->Boxes.hasElements() && !cutOut.is();
    controls_.set("cutout", "Graphic", cutOut);
    controls_.get<awt::XWindow>("cutout")->setVisible(!lacksScan);
    controls_.get<awt::XWindow>("choose")->setVisible(lacksScan);
    controls_.showText("sentence", word != nullptr ? session_->getSentence(*word) : OUString());
}

void Panel::show(bool select) const {
    const Doubt* word = stepper_.current();
    const bool any = word != nullptr;
    showOnScan(word);
    controls_.set("count", "Label",
                  any ? controls_.say(isReadOnly() ? "%1 of %2, read-only" : "%1 of %2",
                                      std::to_string(stepper_.number()),
                                      std::to_string(stepper_.count()))
                      : controls_.say("No doubtful words"));
    controls_.set("suggestions", "StringItemList",
                  any ? session_->suggest(*word) : uno::Sequence<OUString>());
    setCorrection(any ? spellingOf(word->Text) : OUString());
    if (!any && focused_.is()) {
        // A button that is switched off would hand the keyboard to who knows what.
        focusField();
    }
    for (const char* name : buttons) {
        controls_.set(name, "Enabled",
                      any || name == std::string_view("in") || name == std::string_view("out"));
    }
    for (const char* name : {"replace", "accept", "all", "joinLeft", "joinRight", "kinds"}) {
        controls_.set(name, "Enabled", any && !isReadOnly());
    }
    if (any && select) {
        query<css::view::XSelectionSupplier>(frame_->getController())
            ->select(uno::Any(word->Range));
    }
}

} // namespace cuneiform::review
