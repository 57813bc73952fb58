#include "review/settings.hpp"
#include "review/store.hpp"
#include "support/ledger.hpp"
#include "support/press.hpp"
#include "support/window.hpp"

#include <com/sun/star/container/XNameContainer.hpp>
#include <com/sun/star/document/XUndoManagerSupplier.hpp>
#include <com/sun/star/frame/XStorable.hpp>
#include <com/sun/star/lang/XSingleServiceFactory.hpp>
#include <com/sun/star/util/XChangesBatch.hpp>
#include <com/sun/star/util/XCloseable.hpp>

namespace cuneiform::test {
namespace {

using namespace std::chrono_literals;

/// The sample as a document whose marks are final, so that they are the engine's own.
std::filesystem::path wornCopy() {
    // Made once, before any panel is open to weigh them.
    static const std::vector<std::uint8_t> saved = [] {
        const Loaded page(Window::withWindows(sampleFile("worn-copy")));
        const writer::Target target(office().context(), page.document(), true);
        doubts::PageRecord record = review::loadRecords(target).at(0);
        record.provisional = false;
        review::replaceRecord(target, 1, record);
        return bytesOf(page.saveAs("odt"));
    }();
    return writeFile("final-marks.odt", saved);
}

std::string replaced(std::string text, const std::string& word, const std::string& by) {
    return text.replace(text.find(word), word.size(), by);
}

TEST(aPageIsReviewedFromTheKeyboardInTwoSittings) {
    writeFile("worn-copy.png", bytesOf(sampleFile("worn-copy").replace_extension("png")));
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
    Press press;
    press.line("The wall was wet when we went with the wind.", {});
    press.line("Our rvall got rvet rvith that rvind in the qqq and the bar bxr.",
               {.baseline = 3000});
    const Window window(writeFile("kinds.ed", press.file.bytes()), "layout=editable");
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

TEST(aQuietBarCountsTheDoubtsUntilReviewStarts) {
    const Window window(sampleFile("worn-copy"));
    window.part("Doubtful words: 12.");
    Window::press("ctrl+alt+r");
    CHECK(eventually([&] { return !window.hasBar("cuneiform-doubts"); }));
}

TEST(damageIsAnnouncedWithAButtonToTheWarnings) {
    const std::vector<std::uint8_t> whole = bytesOf(sampleFile("worn-copy"));
    CHECK(!Window(writeFile("whole.ed", whole)).hasBar("cuneiform-warnings"));
    const Window window(writeFile("cut.ed", {whole.begin(), whole.begin() + 9000}));
    window.part("This file is damaged.");
    window.click("Import Warnings");
    focus("^OCR Review$");
    CHECK(dialogShows(window.warnings()));
    Window::press("Return");
    CHECK(eventually(
        [] { return outputOf("xdotool search --onlyvisible --name '^OCR Review$'").empty(); }));
}

TEST(softHyphensBringNoBarAboutHyphenation) {
    EdFile file({.language = 25}); // Lithuanian, for which hardly any machine has the data
    file.open();
    for (int line = 0; line < 60; ++line) {
        file.line().style(24, 0).text("standing under").style(24, 2).text("-").endLine();
    }
    const Window window(writeFile("divided.ed", file.bytes()));
    Window::press("x");
    CHECK(eventually([&] { return window.body().text().starts_with("xstanding"); }));
    CHECK(!window.hasBar("hyphenationmissing"));
}

TEST(aRegionIsMadeATableWithTheMouse) {
    const Window window(writeFile("ledger.ed", ledgerPage().file.bytes()), "layout=editable");
    Window::press("ctrl+alt+r");
    window.expect("1 of", "shecl");
    Window::press("s h e d Return");
    CHECK(eventually([&] { return window.paragraph("Second").text().ends_with("the shed"); }));
    const Strings before = window.body().outline();
    window.choose({"Tools", "OCR Review", "Correct Layout"});
    focus("^Regions of ledger.ed");
    const auto onBoard = [](const char* label) {
        uno::Reference<XAccessible> found;
        CPPUNIT_ASSERT_MESSAGE(
            label, eventually([&] {
                found = named(
                    query<XAccessible>(office().desktop()->getCurrentFrame()->getContainerWindow()),
                    writer::toOffice(label), Within::toolbarsAndText);
                return found.is();
            }));
        return found;
    };
    onBoard("1 Text");
    std::this_thread::sleep_for(2s); // for the zoom to settle
    const auto text =
        query<css::accessibility::XAccessibleComponent>(onBoard("1 Text")->getAccessibleContext());
    const css::awt::Point corner = text->getLocationOnScreen();
    const css::awt::Size size = text->getSize();
    const auto at = [&](double across, double down) {
        return " mousemove " + std::to_string(corner.X + std::lround(across * size.Width)) + " " +
               std::to_string(corner.Y + std::lround(down * size.Height));
    };
    Window::clickOn(onBoard("Draw"));
    outputOf("xdotool sleep 0.5" + at(-0.03, 0.46) + " mousedown 1 sleep 0.2" + at(0.4, 0.6) +
             " sleep 0.2" + at(0.95, 0.8) + " sleep 0.2 mouseup 1");
    onBoard("2 Text");
    Window::clickOn(onBoard("Table"));
    onBoard("2 Table");
    Window::clickOn(onBoard("Apply"));
    CHECK(eventually([&] { return window.tables().size() == 1; }));
    CHECK_EQUAL(window.tables()[0].cell("B2").text(), "smoked");
    CHECK(window.paragraph("Second").text().ends_with("the shed"));
    onBoard("3 Text");
    Window::clickOn(onBoard("Close"));
    focus("^ledger.ed");
    Window::press("ctrl+F6 ctrl+z");
    CHECK(eventually([&] { return window.tables().empty(); }));
    CHECK_EQUAL(window.body().outline(), before);
}

TEST(onlyOurDocumentsGetTheMenuTheToolbarAndTheDeck) {
    const auto hasTools = [](const Window& window) {
        const auto frame =
            query<XAccessible>(window.controller()->getFrame()->getContainerWindow());
        return std::vector<bool>{
            named(frame, "Correct Layout", Within::menus).is(),
            named(frame, writer::toOffice("Correct Layout…"), Within::toolbarsAndText).is(),
            window.hasDeck("CuneiformReviewDeck")};
    };
    const Window ours(wornCopy());
    CHECK(eventually([&] { return hasTools(ours) == std::vector{true, true, true}; }));
    Window::press("ctrl+alt+r");
    ours.expect("1 of 12", "shecl");
    const Window other(writeFile("note.txt", {'a'}));
    other.choose({"Tools"});
    CHECK(other.hasDeck("PropertyDeck"));
    CHECK(hasTools(other) == std::vector{false, false, false});
    CHECK(hasTools(ours) == std::vector{true, true, true});
    Window::press("Escape Escape");
}

TEST(aDeckThatACrashLeftListedGoesWithOurNextDocument) {
    giveOfficeWindows();
    const auto decks = query<css::container::XNameContainer>(review::openSettings(
        office().context(), "/org.openoffice.Office.UI.Sidebar/Content/DeckList", true));
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
    const writer::Object deck = query<css::lang::XSingleServiceFactory>(decks)->createInstance();
#pragma GCC diagnostic pop
    writer::Properties()
        .set("Id", writer::toOffice("CuneiformReviewDeck"))
        .set("ContextList", writer::sequenceOf<rtl::OUString>({"Writer, any, visible"}))
        .applyTo(deck);
    decks->insertByName("org.cuneiformed.Deck", uno::Any(deck));
    query<css::util::XChangesBatch>(decks)->commitChanges();
    const auto showsInOthers = [] {
        const Window other(writeFile("note.txt", {'a'}));
        CHECK(eventually([&] { return other.hasDeck("PropertyDeck"); }));
        return other.hasDeck("CuneiformReviewDeck");
    };
    CHECK(showsInOthers());
    const Window ours(wornCopy());
    CHECK(eventually([&] { return decks->hasByName("org.cuneiformed.Deck") == 0; }));
    CHECK(ours.hasDeck("CuneiformReviewDeck"));
    CHECK(!showsInOthers());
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

TEST(pagesAreBoundFromTheMenu) {
    create_directory(scratch() / "leaves");
    writeFile("leaves/p10.ed", EdFile().paragraph("last").bytes());
    writeFile("leaves/p2.ed", EdFile().paragraph("first").bytes());
    const Window window(writeFile("start.ed", EdFile().paragraph("start").bytes()));
    window.choose({"Tools", "Bind OCR Pages"});
    focus("Choose the pages");
    outputOf("xdotool type '" + (scratch() / "leaves/").string() + "'");
    Window::press("Return");
    std::this_thread::sleep_for(1s);
    Window::press("shift+Tab ctrl+a alt+o");
    focus("^OCR Review$");
    Window::press("Return"); // each page on its own sheet
    uno::Reference<css::text::XTextDocument> book;
    CHECK(eventually([&] {
        for (auto each = office().desktop()->getComponents()->createEnumeration();
             each->hasMoreElements();) {
            if (each->nextElement() >>= book; book.is() && book != window.document()) {
                return Item{book->getText()}.outline() == Strings{"first", "last"};
            }
        }
        return false;
    }));
    query<css::util::XCloseable>(book)->close(true);
}

} // namespace
} // namespace cuneiform::test
