#include "support/direct.hpp"
#include "support/worn_copy.hpp"
#include <com/sun/star/frame/XStorable.hpp>

namespace cuneiform::test {
namespace {

using css::accessibility::XAccessibleComponent;

/// The picture of the pane that has this title, and where it is on the screen.
struct PaneView {
    PaneView(const Window& window, const std::string& title) {
        const auto pane = window.part(title)->getAccessibleContext()->getAccessibleParent();
        const Children controls(pane->getAccessibleContext());
        for (sal_Int64 at = 0; at < controls.count(); ++at) {
            const auto each = query<XAccessibleComponent>(controls.at(at)->getAccessibleContext());
            if (each->getSize().Width * each->getSize().Height > size.Width * size.Height) {
                size = each->getSize();
                corner = each->getLocationOnScreen();
            }
        }
    }

    /// The red frame as x, y, width and height on the screen; empty if there is none.
    css::awt::Rectangle outline() const {
        const std::string rows =
            outputOf("xwd -root -silent | xwdtopnm 2>/dev/null | pamdepth 255 | pamcut " +
                     std::to_string(corner.X) + " " + std::to_string(corner.Y) + " " +
                     std::to_string(size.Width) + " " + std::to_string(size.Height) +
                     " | ppmcolormask rgb:e0/20/10 | pnmcrop -white -reportfull 2>/dev/null");
        std::istringstream crop(rows);
        std::array<int, 6> numbers{};
        std::ranges::for_each(numbers, [&](int& number) { crop >> number; });
        return {corner.X - numbers[0], corner.Y - numbers[2], numbers[4], numbers[5]};
    }

    css::awt::Point corner;
    css::awt::Size size;
};

TEST(theScanFollowsTheCursorAndAClickOnItMovesThat) {
    writeWornScan();
    const Window window(wornCopy());
    const std::string text = window.body().text();
    const auto documentsWidth = [&] {
        return window.controller()->getFrame()->getComponentWindow()->getPosSize().Width;
    };
    const int whole = documentsWidth();
    Window::press("ctrl+alt+s ctrl+alt+r");
    window.expect("1 of 12", "shecl");
    CHECK(window.scans->getScanBeside());
    CHECK(documentsWidth() < whole);
    const PaneView view(window, "Scan of worn-copy.ed, page 1 of 1");
    css::awt::Rectangle first;
    CHECK(eventually([&] { return (first = view.outline()).Width > 15 && first.Width < 60; }));
    Window::press("Next");
    window.expect("2 of 12", "Minter");
    css::awt::Rectangle second;
    CHECK(eventually([&] { return (second = view.outline()).Y > first.Y + first.Height; }));

    // The word before it is not marked.
    outputOf("xdotool mousemove " + std::to_string(second.X - second.Height) + " " +
             std::to_string(second.Y + second.Height / 2) + " click 1");
    window.expect("The word at the cursor", "Long");
    Window::press("ctrl+alt+w");
    std::this_thread::sleep_for(std::chrono::seconds(1));
    Window::press("H a r d Return");
    CHECK(
        eventually([&] { return window.body().text() == replaced(text, "The Long", "The Hard"); }));

    const int narrow = view.outline().Width;
    Window::press("ctrl+alt+equal");
    CHECK(eventually([&] { return view.outline().Width > narrow * 5 / 4; }));
    Window::press("ctrl+z ctrl+alt+s");
    CHECK(eventually([&] { return documentsWidth() == whole; }));
    CHECK_EQUAL(window.body().text(), text);
}

TEST(savingInAFormatThatDropsTheReviewDataSaysSo) {
    const Window window(wornCopy());
    const auto saveAs = [&](const char* name, const char* filter) {
        query<css::frame::XStorable>(window.document())
            ->storeAsURL(cli::urlOf(scratch() / name),
                         Properties().set("FilterName", writer::toOffice(filter)).sequence());
    };
    saveAs("copy.docx", "MS Word 2007 XML");
    CHECK(eventually([&] { return window.hasBar("cuneiform-saving"); }));
    saveAs("copy.odt", "writer8");
    CHECK(eventually([&] { return !window.hasBar("cuneiform-saving"); }));
}

TEST(aSecondReadingIsAskedForWithAKeyAndSaysWhatItDid) {
    const Window window(besideItsScan("worn-copy"));
    const std::string text = window.body().text();
    Window::press("ctrl+alt+o");
    dismiss("^Second Reading$", "Return");
    focus("^OCR Review$");
    CHECK(dialogShows("Marks cleared: 2. Words newly marked: "));
    dismiss("^OCR Review$", "Return");
    CHECK_EQUAL(std::ranges::count(window.words(), "tool"), 1);
    CHECK_EQUAL(window.body().text(), text);
}

TEST(theEditorSplitsCellsAndReadsAPictureThatBecomesATable) {
    const Window window(besideItsScan("ruled-merges"));
    // The editor would open with a sidebar too, which leaves its cells too small to aim at.
    query<css::frame::XController2>(window.controller())->getSidebar()->setVisible(false);
    window.choose({"Tools", "OCR Review", "Correct Layout"});
    focus("^Regions of ruled-merges.ed");
    onBoard("2 Table");
    Window::press("Tab Tab s Return");
    CHECK(eventually([&] { return window.tables().at(0).cell("C1").text() == "season"; }));
    CHECK_EQUAL(window.tools->getMergedCells(1).getLength(), 0);

    std::this_thread::sleep_for(std::chrono::seconds(2)); // for the zoom to settle
    const auto table = query<XAccessibleComponent>(onBoard("2 Table")->getAccessibleContext());
    const auto at = [corner = table->getLocationOnScreen(),
                     size = table->getSize()](double across) {
        return " sleep 0.3 mousemove " +
               std::to_string(corner.X + std::lround(across * size.Width)) + " " +
               std::to_string(corner.Y + size.Height / 10);
    };
    Window::clickOn(onBoard("Merge Cells"));
    outputOf("xdotool" + at(0.3) + " mousedown 1" + at(0.4) + at(0.55) +
             " sleep 0.2 mouseup 1 sleep 1 key Return");
    CHECK(eventually(
        [&] { return window.tables().at(0).cell("B1").text() == "Arrivals by season"; }));

    Window::press("Tab Tab 4 Return");
    dismiss("^OCR Review$", "alt+y");
    CHECK(eventually([&] { return window.tables().empty(); }));
    focus("^Regions of ruled-merges.ed");
    Window::press("Tab Tab 3");
    focus("^Read Again$");
    CHECK(dialogShows("This region was a picture"));
    dismiss("^Read Again$", "Return");
    CHECK(eventually([&] { return window.tables().size() == 1; }));
    CHECK_EQUAL(window.tables()[0].cell("B5").text(), "1270");
    CHECK_EQUAL(review::loadRecords({office().context(), window.document(), true})
                    .at(0)
                    .scan.patches.size(),
                1U);
}

} // namespace
} // namespace cuneiform::test
