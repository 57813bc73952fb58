#include "review/service/settings.hpp"
#include "support/press.hpp"
#include "support/worn_copy.hpp"

#include <com/sun/star/document/XUndoManagerSupplier.hpp>
#include <com/sun/star/frame/XStorable.hpp>
#include <com/sun/star/util/XChangesBatch.hpp>

namespace cuneiform::test {
namespace {

std::string replaced(std::string text, const std::string& word, const std::string& by) {
    return text.replace(text.find(word), word.size(), by);
}

std::filesystem::path pageOfKinds(const std::string& misread) {
    Press press;
    press.line("The wall was wet when we went with the wind.", {});
    press.line(misread, {.baseline = 3000});
    return writeFile("kinds.ed", press.file.bytes());
}

/// While it lives, our phrases are Russian.
struct InRussian {
    InRussian() { set("ru"); }
    ~InRussian() {
        writer::guarded([] { set("en-US"); });
    }
    InRussian(const InRussian&) = delete;
    InRussian& operator=(const InRussian&) = delete;

    static void set(const char* language) {
        giveOfficeWindows();
        const writer::Object settings =
            review::openSettings(office().context(), "/org.openoffice.Setup/L10N", true);
        Properties().set("ooLocale", writer::toOffice(language)).applyTo(settings);
        query<css::util::XChangesBatch>(settings)->commitChanges();
    }
};

TEST(aPageIsReviewedFromTheKeyboardInTwoSittings) {
    writeWornScan();
    std::filesystem::path saved;
    {
        const Window window(wornCopy());
        Window::press("ctrl+alt+r");
        window.expect("1 of 12", "shecl");
        CHECK(window.review->getHighlighted());
        Window::press("Next");
        window.expect("2 of 12", "Minter");
        Window::press("shift+w i n t e r Return");
        window.expect("2 of 11", "railway");
        CHECK_CONTAINS(window.body().text(), "The Long Winter");
        Window::press("ctrl+z");
        window.expect("2 of 12", "Minter");
        Window::press("Prior s h e d Return");
        window.expect("1 of 11", "Minter");
        saved = window.saveAs("odt");
    }
    const Window window(saved);
    CHECK_CONTAINS(window.body().text(), "the customs shed.");
    Window::press("ctrl+alt+r");
    window.expect("1 of 11", "Minter");
    CHECK(window.review->getCutOut(window.doubts()[0]).is());
    const std::string suggestion = stringsOf(window.review->suggest(window.doubts()[0])).at(0);
    Window::press("Down Return Return");
    window.expect("1 of 9", "[.ocal");
    CHECK_CONTAINS(window.body().text(), "The Long " + suggestion);
    CHECK_CONTAINS(window.body().text(), "The railway reached");
}

TEST(eachWayOfSettlingChangesOnlyItsWord) {
    const Window window(wornCopy());
    std::string text = window.body().text();
    Window::press("ctrl+alt+r");
    window.expect("1 of 12", "shecl");
    Window::press("s h e d ctrl+Return");
    window.expect("1 of 11", "Minter");
    Window::press("w i n ctrl+z shift+Return");
    window.expect("1 of 10", "railway");
    Window::press("r o a d");
    window.click("Accept");
    window.expect("1 of 9", "[.ocal");
    window.click("Next");
    window.part("2 of 9");
    window.click("Previous");
    window.expect("1 of 9", "[.ocal");
    Window::press("alt+o shift+l o c a l");
    window.click("Replace All Same");
    window.part("1 of 8");
    window.click("Replace");
    window.part("1 of 7");
    text =
        replaced(replaced(replaced(text, "shecl", "shed"), "railway", "road"), "[.ocal", "Local");
    CHECK_EQUAL(window.body().text(), text);
}

TEST(noOtherKeyInThePanelReachesTheDocument) {
    const Window window(wornCopy());
    const std::string text = window.body().text();
    std::string keys =
        "Delete BackSpace Insert shift+Insert shift+Delete ctrl+Delete ctrl+BackSpace "
        "ctrl+shift+Delete "
        "ctrl+shift+BackSpace alt+Return alt+BackSpace ctrl+space ctrl+shift+space ctrl+minus "
        "ctrl+shift+minus ctrl+slash ctrl+bracketright ctrl+alt+Up ctrl+alt+Down ctrl+alt+c "
        "F2 F3 F4 F5 F7 F8 F9 F11 F12 shift+F3 shift+F12 ctrl+F12 Home End Left Right q";
    for (const char key : std::string("abdefghijklmrtuvxy012345")) {
        keys += std::string(" ctrl+") + key + " ctrl+shift+" + (key == 'u' ? 'b' : key);
    }
    Window::press("ctrl+alt+r");
    window.expect("1 of 12", "shecl");
    for (const std::string toControl :
         {"alt+o", "alt+o Tab", "alt+o Tab Tab", "alt+o Tab Tab Tab Tab Tab Tab"}) {
        Window::press(std::string(toControl).append(" ").append(keys).append(" Next"));
        window.expect("2 of 12", "Minter");
        Window::press("Prior");
        window.expect("1 of 12", "shecl");
    }
    CHECK_EQUAL(window.body().text(), text);
    CHECK(!query<css::document::XUndoManagerSupplier>(window.document())
               ->getUndoManager()
               ->isUndoPossible());
}

TEST(misreadingsAreRepairedByKindByJoiningAndByTyping) {
    const Window window(
        pageOfKinds("Our rvall got rvet rvith that rvind in the qqq and the bar bxr."),
        "layout=editable");
    Window::press("ctrl+alt+r");
    window.expect("1 of 6", "rvall");
    window.part("Our ‹rvall› got");
    Window::press("alt+k");
    focus("^Review by Kind$");
    Window::press("alt+r");
    CHECK(eventually([&] { return window.words() == Strings{"qqq", "bxr"}; }));
    focus("kinds.ed");
    Window::press("ctrl+alt+r");
    window.expect("1 of 2", "qqq");
    Window::press("Next alt+b");
    window.expect("2 of 2", "bar bxr");
    Window::press("h a r b o r Return");
    window.expect("1 of 1", "qqq");
    Window::press("ctrl+F6 Right Left BackSpace BackSpace");
    CHECK(eventually([&] { return window.words().empty(); }));
    window.part("The word at the cursor");
    CHECK_EQUAL(window.body().outline().at(1),
                "Our wall got wet with that wind in the q and the harbor.");
}

TEST(reviewOpensAClosedSidebarWithTheKeyboardInTheField) {
    const Window window(wornCopy());
    const std::string text = window.body().text();
    CHECK(eventually([&] { return window.hasDeck("CuneiformReviewDeck"); }));
    Window::press("ctrl+F5");
    CHECK(eventually([&] { return !window.hasDeck("PropertyDeck"); }));
    Window::press("ctrl+alt+r");
    window.expect("1 of 12", "shecl");
    Window::press("s h e d Return");
    window.expect("1 of 11", "Minter");
    CHECK_EQUAL(window.body().text(), replaced(text, "shecl", "shed"));
}

TEST(aReadOnlyDocumentIsCheckedButNotChanged) {
    const Window window(wornCopy());
    const std::string text = window.body().text();
    Window::press("ctrl+shift+m");
    CHECK(
        eventually([&] { return query<css::frame::XStorable>(window.document())->isReadonly(); }));
    Window::press("ctrl+alt+r");
    window.expect("1 of 12, read-only", "shecl");
    Window::press("s h e d Return Next");
    window.expect("2 of 12", "Minter");
    CHECK_EQUAL(window.body().text(), text);
}

TEST(typingGoesIntoTheFieldAfterAnyClick) {
    const Window window(wornCopy());
    std::string text = window.body().text();
    Window::press("ctrl+alt+r");
    window.expect("1 of 12", "shecl");
    int left = 12;
    for (const auto& [button, settles] :
         {std::pair("Next", 0), {"Accept", 1}, {"Replace", 1}, {"Replace All Same", 1}, {"+", 0}}) {
        window.click(button);
        window.part("2 of " + show(left -= settles));
        const std::string read = window.words().at(1);
        Window::press("End BackSpace q Return");
        window.part("2 of " + show(--left));
        text = replaced(text, read, read.substr(0, read.size() - 1) + "q");
        CHECK_EQUAL(window.body().text(), text);
    }
}

TEST(aLetterThatIsTypedInTheListOrOnAButtonGoesIntoTheField) {
    const Window window(wornCopy());
    const std::string text = window.body().text();
    Window::press("ctrl+alt+r");
    window.expect("1 of 12", "shecl");
    Window::press("Tab s h e d Return");
    window.expect("1 of 11", "Minter");
    Window::press("Tab Tab shift+w i n t e r Return");
    window.expect("1 of 10", "railway");
    CHECK_EQUAL(window.body().text(),
                replaced(replaced(text, "shecl", "shed"), "Minter", "Winter"));
}

TEST(onlySureWordsAreTickedAndTypingGoesOnAfterwards) {
    const Window window(pageOfKinds("Our rvall got rvet rvith that rvind. RVhen we tw1ce rvent."),
                        "layout=editable");
    Window::press("ctrl+alt+r");
    window.expect("1 of 7", "rvall");
    window.click("Review by Kind");
    focus("^Review by Kind$");
    CHECK(dialogShows("RVhen → When"));
    dismiss("^Review by Kind$", "alt+r");
    focus("kinds.ed");
    window.expect("1 of 2", "RVhen");
    Window::press("shift+t h e n Return");
    window.expect("1 of 1", "tw1ce");
    CHECK_EQUAL(window.body().outline().at(1),
                "Our wall got wet with that wind. Then we tw1ce went.");
}

TEST(theAltKeysWorkInRussian) {
    const InRussian russian;
    const Window window(pageOfKinds("Our rvall got rvet rvith that rvind in the qqq way."),
                        "layout=editable");
    Window::press("ctrl+alt+r");
    window.expect("1 из 5", "rvall");
    Window::press("alt+j");
    window.expect("1 из 5", "rvall got");
    Window::press("alt+b");
    window.expect("1 из 5", "Our rvall got");
    Window::press("alt+k");
    focus("^Проверка по видам ошибок$");
    CHECK(dialogShows("rvet → wet"));
    dismiss("^Проверка по видам ошибок$", "Escape");
    CHECK_EQUAL(window.body().outline().at(1),
                "Our rvall got rvet rvith that rvind in the qqq way.");
}

TEST(aLoneSignIsTakenInAndAnUnreadOneIsShown) {
    const Window window(pageOfKinds("They saw ( qqq ) by the w~ll there."), "layout=editable");
    Window::press("ctrl+alt+r");
    window.expect("1 of 2", "qqq");
    window.part("They saw ( ‹qqq› ) by the w∼ll there.");
    Window::press("alt+b");
    window.expect("1 of 2", "( qqq");
    Window::press("alt+j");
    window.expect("1 of 2", "( qqq )");
    Window::press("c a t s Return");
    window.expect("1 of 1", "w~ll");
    CHECK_EQUAL(window.body().outline().at(1), "They saw cats by the w~ll there.");
}

TEST(removingAWordEverywhereIsAskedFirst) {
    const Window window(pageOfKinds("They saw q1qq by the q1qq there."), "layout=editable");
    Window::press("ctrl+alt+r");
    window.expect("1 of 2", "q1qq");
    Window::press("Delete ctrl+Return");
    focus("^OCR Review$");
    CHECK(dialogShows("Remove “q1qq” in all 2 places?"));
    dismiss("^OCR Review$", "Return");
    CHECK_EQUAL(window.words(), {"q1qq", "q1qq"});
    focus("kinds.ed");
    window.click("Replace All Same");
    dismiss("^OCR Review$", "alt+y");
    window.part("No doubtful words");
    CHECK_EQUAL(window.body().outline().at(1), "They saw  by the  there.");
}

} // namespace
} // namespace cuneiform::test
