#include "review/service/settings.hpp"
#include "support/worn_copy.hpp"

#include <com/sun/star/container/XNameContainer.hpp>
#include <com/sun/star/lang/XSingleServiceFactory.hpp>
#include <com/sun/star/util/XChangesBatch.hpp>
#include <com/sun/star/util/XCloseable.hpp>

namespace cuneiform::test {
namespace {

using namespace std::chrono_literals;

TEST(aQuietBarCountsTheDoubtsUntilReviewStarts) {
    writeWornScan();
    const Window window(sampleFile("worn-copy"));
    window.part("Doubtful words: 12.");
    Window::press("ctrl+alt+r");
    CHECK(eventually([&] { return !window.hasBar("cuneiform-doubts"); }));
}

TEST(damageIsAnnouncedWithAButtonToTheWarnings) {
    writeWornScan();
    const std::vector<std::uint8_t> whole = bytesOf(sampleFile("worn-copy"));
    CHECK(!Window(writeFile("whole.ed", whole)).hasBar("cuneiform-warnings"));
    const Window window(writeFile("cut.ed", {whole.begin(), whole.begin() + 9000}));
    window.part("This file is damaged.");
    window.click("Import Warnings");
    CHECK_EQUAL(textOfDialog("^Import Warnings$"), window.warnings());
    dismiss("^Import Warnings$", "Return");
}

TEST(everyWarningIsShown) {
    const Window window(wornCopy());
    Strings lines;
    for (int line = 1; line <= 3000; ++line) {
        lines.push_back("left out of page " + show(line) + ": \"&a ~speck\" at [1, 2, 3, 4]");
    }
    review::storeWarnings({office().context(), window.document(), true}, lines);
    window.choose({"Tools", "OCR Review", "Import Warnings"});
    CHECK(textOfDialog("^Import Warnings$") == joined(lines, "\n"));
    dismiss("^Import Warnings$", "Escape");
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
