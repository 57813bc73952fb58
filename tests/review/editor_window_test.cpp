#include "review/regions/service.hpp"
#include "support/ledger.hpp"
#include "support/window.hpp"

namespace cuneiform::test {
namespace {

using namespace std::chrono_literals;

TEST(aRegionIsMadeATableWithTheMouse) {
    const Window window(writeFile("ledger.ed", ledgerPage().file.bytes()), "layout=editable");
    Window::press("ctrl+alt+r");
    window.expect("1 of", "shecl");
    Window::press("s h e d Return");
    CHECK(eventually([&] { return window.paragraph("Second").text().ends_with("the shed"); }));
    const Strings before = window.body().outline();
    window.choose({"Tools", "OCR Review", "Correct Layout"});
    focus("^Regions of ledger.ed");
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

TEST(noiseRemovesNoWordUnasked) {
    const Window window(ledgerBook("ledgers.ed"), "layout=editable");
    window.regions->applyToPages(
        review::publicFormOf({{model::ScanRegion::Kind::text, firstBox}})[0],
        writer::sequenceOf<sal_Int32>({1}), false);
    const Strings before = window.body().outline();
    window.choose({"Tools", "OCR Review", "Correct Layout"});
    focus("^Regions of ledgers.ed");
    onBoard("2 Text");
    Window::press("Tab 9");
    onBoard("1 Noise");
    Window::press("Return");
    focus("^OCR Review$");
    CHECK(
        dialogShows("Words that will be removed from the text: 6.\n“Once upon a time it snowed.”"));
    dismiss("^OCR Review$", "Return");
    const auto askForAll = [] {
        focus("^Regions of ledgers.ed");
        Window::clickOn(onBoard("To All Pages"));
        focus("^OCR Review$");
        CHECK(dialogShows("Words that will be removed from the text: 18.\n“Once upon a time it "
                          "snowed. We had luck"));
    };
    askForAll();
    dismiss("^OCR Review$", "Escape");
    CHECK_EQUAL(window.body().outline(), before);
    askForAll();
    dismiss("^OCR Review$", "alt+y");
    Strings rest = before;
    std::erase_if(rest, [](const std::string& each) {
        return each.starts_with("Once") || each.starts_with("We had") || each.starts_with("Thrice");
    });
    CHECK(eventually([&] { return window.body().outline().size() == rest.size(); }));
    CHECK_EQUAL(window.body().outline(), rest);
    CHECK_CONTAINS(window.warnings(), "left out of page 3: \"Thrice the bell rang.\" at [");
    focus("^ledgers.ed");
    Window::press("ctrl+z");
    CHECK(eventually([&] { return window.body().outline() == before; }));
    CHECK(window.warnings().find("left out") == std::string::npos);
}

} // namespace
} // namespace cuneiform::test
