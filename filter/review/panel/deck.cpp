#include "review/panel/deck.hpp"

#include "review/dialogs/phrases.hpp"
#include "review/service/settings.hpp"

#include <com/sun/star/container/XNameContainer.hpp>
#include <com/sun/star/frame/DispatchHelper.hpp>
#include <com/sun/star/frame/XController2.hpp>
#include <com/sun/star/lang/XSingleServiceFactory.hpp>
#include <com/sun/star/ui/XDeck.hpp>
#include <com/sun/star/ui/XSidebarProvider.hpp>
#include <com/sun/star/util/XChangesBatch.hpp>

namespace cuneiform::review {

using namespace writer;

namespace {

const char* const deckName = "CuneiformReviewDeck";

/// A sidebar reads the list of decks once, as it is made, and shows them in any document.
/// Ours is therefore taken off that list again as this ends, even one that a crash left there.
class DeckList {
public:
    explicit DeckList(const Reference<uno::XComponentContext>& context)
        : decks_(query<css::container::XNameContainer>(
              openSettings(context, "/org.openoffice.Office.UI.Sidebar/Content/DeckList", true))) {}
    ~DeckList() {
        guarded([&] {
            if (decks_->hasByName(node_)) {
                decks_->removeByName(node_);
                query<css::util::XChangesBatch>(decks_)->commitChanges();
            }
        });
    }
    DeckList(const DeckList&) = delete;
    DeckList& operator=(const DeckList&) = delete;

    void addOurs(const OUString& title) const {
        if (decks_->hasByName(node_)) {
            return;
        }
// Deprecated, but a list of settings makes its members in no other way.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
        const Object deck = query<css::lang::XSingleServiceFactory>(decks_)->createInstance();
#pragma GCC diagnostic pop
        Properties()
            .set("Id", toOffice(deckName))
            .set("Title", title)
            .set("IconURL",
                 toOffice("vnd.sun.star.extension://org.cuneiformed.filter/icons/review.png"))
            .set("ContextList", sequenceOf<OUString>({"Writer, any, visible"}))
            .set("OrderIndex", sal_Int32{900})
            .applyTo(deck);
        decks_->insertByName(node_, uno::Any(deck));
        query<css::util::XChangesBatch>(decks_)->commitChanges();
    }

private:
    OUString node_ = "org.cuneiformed.Deck";
    Reference<css::container::XNameContainer> decks_;
};

Reference<css::ui::XSidebarProvider> sidebarOf(const Reference<css::frame::XFrame>& frame) {
    return query<css::frame::XController2>(frame->getController())->getSidebar();
}

void remakeWithDeck(const Reference<css::frame::XFrame>& frame,
                    const Reference<uno::XComponentContext>& context) {
    const DeckList list(context);
    if (sidebarOf(frame)->getDecks()->hasByName(toOffice(deckName))) {
        return;
    }
    list.addOurs(Phrases(context)("OCR Review"));
    for (const bool open : {false, true}) {
        // XSidebarProvider would do this to whichever window is in front.
        css::frame::DispatchHelper::create(context)->executeDispatch(
            query<css::frame::XDispatchProvider>(frame), ".uno:Sidebar", "_self", 0,
            Properties().set("Sidebar", open).sequence());
    }
}

} // namespace

void offerDeck(const Reference<css::frame::XFrame>& frame,
               const Reference<uno::XComponentContext>& context) {
    if (sidebarOf(frame)->getSidebar().is()) {
        remakeWithDeck(frame, context);
    }
}

void showDeck(const Reference<css::frame::XFrame>& frame,
              const Reference<uno::XComponentContext>& context) {
    remakeWithDeck(frame, context);
    query<css::ui::XDeck>(sidebarOf(frame)->getDecks()->getByName(toOffice(deckName)))
        ->activate(true);
    sidebarOf(frame)->showDecks(true);
}

} // namespace cuneiform::review
