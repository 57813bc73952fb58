#include "support/reviewed.hpp"

#include <com/sun/star/accessibility/AccessibleRole.hpp>
#include <com/sun/star/accessibility/XAccessible.hpp>
#include <com/sun/star/frame/XModel.hpp>
#include <com/sun/star/text/XTextViewCursorSupplier.hpp>

#include <chrono>
#include <thread>

namespace cuneiform::test {
namespace {

using namespace std::chrono_literals;
using css::accessibility::XAccessible;

bool showsLabel(const uno::Reference<XAccessible>& window, const rtl::OUString& label) {
    namespace Role = css::accessibility::AccessibleRole;
    const auto context = window.is() ? window->getAccessibleContext() : nullptr;
    const auto role = context.is() ? context->getAccessibleRole() : Role::MENU_BAR;
    if (role == Role::MENU_BAR || role == Role::TOOL_BAR || role == Role::DOCUMENT_TEXT) {
        return false;
    }
    bool found = context->getAccessibleName() == label;
    for (int i = 0; !found && i < context->getAccessibleChildCount(); ++i) {
        found = showsLabel(context->getAccessibleChild(i), label);
    }
    return found;
}

/// A Writer window that gets real key presses.
struct Window : Reviewed {
    explicit Window(const std::filesystem::path& path) : Reviewed(path) {
        outputOf("timeout 60 xdotool search --sync --onlyvisible --name '" +
                 path.filename().string() + "' windowfocus --sync");
    }

    static void press(const std::string& keys) { outputOf("xdotool key --delay 60 " + keys); }

    /// Waits for the panel to show this count, with this word selected in the text.
    void expect(const char* count, const std::string& word) const {
        const auto controller = query<css::frame::XModel>(document())->getCurrentController();
        const auto selected = [&] {
            return writer::fromOffice(query<css::text::XTextViewCursorSupplier>(controller)
                                          ->getViewCursor()
                                          ->getString());
        };
        const auto shown = [&] {
            try {
                return showsLabel(query<XAccessible>(controller->getFrame()->getContainerWindow()),
                                  writer::toOffice(count));
            } catch (const uno::Exception&) {
                return false; // the window changed during the walk
            }
        };
        for (int tries = 0; tries < 300 && (selected() != word || !shown()); ++tries) {
            std::this_thread::sleep_for(100ms);
        }
        CHECK_EQUAL(selected(), word);
        CPPUNIT_ASSERT_MESSAGE(count, shown());
    }
};

TEST(aPageIsReviewedFromTheKeyboardInTwoSittings) {
    giveOfficeWindows(); // ctest runs this suite under xvfb-run
    writeFile("worn-copy.png", bytesOf(sampleFile("worn-copy").replace_extension("png")));
    std::filesystem::path saved;
    {
        const Window window(sampleFile("worn-copy"));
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

} // namespace
} // namespace cuneiform::test
