#include "support/direct.hpp"
#include "support/press.hpp"
#include "support/window.hpp"

#include <com/sun/star/frame/DispatchHelper.hpp>
#include <com/sun/star/task/XStatusIndicator.hpp>
#include <com/sun/star/util/CloseVetoException.hpp>
#include <com/sun/star/util/XCloseable.hpp>
#include <com/sun/star/util/XModifiable.hpp>
#include <rtl/ref.hxx>
#include <sys/wait.h>

namespace cuneiform::test {
namespace {

/// Something of ours that can be open on a document.
struct Surface {
    std::function<void(const Window&)> open;
    std::string dialog; ///< its title, if it waits for an answer
    std::string answer = "Escape";
    bool onOwnWindow = true; ///< otherwise the dialog is over the window of regions
};

void openPanel(const Window& window) {
    Window::press("ctrl+alt+r");
    window.expect("1 of 4", "rvall");
}

void openEditor(const Window& window) {
    window.choose({"Tools", "OCR Review", "Correct Layout"});
    focus("^Regions of");
    onBoard("1 Text");
}

const Surface panel{openPanel};
const Surface kindsDialog{[](const Window& window) {
                              openPanel(window);
                              Window::press("alt+k");
                          },
                          "^Review by Kind$"};
const Surface scanPicker{[](const Window& window) {
                             openPanel(window);
                             window.click("No scan found");
                         },
                         "^Choose the scan"};
const Surface pagePicker{[](const Window& window) {
                             window.choose({"Tools", "Bind OCR Pages"});
                         },
                         "^Choose the pages"};
const Surface warningsDialog{[](const Window& window) { window.click("Import Warnings"); },
                             "^Import Warnings$"};
const Surface messageBox{[](const Window& window) {
                             window.choose({"Tools", "OCR Review", "Remove Review Data"});
                         },
                         "^OCR Review$"};
const Surface editor{openEditor};
const Surface editorsQuestion{[](const Window& window) {
                                  openEditor(window);
                                  Window::press("Tab 9 Return");
                              },
                              "^OCR Review$", "alt+y", false};

const Surface scanPane{[](const Window& window) {
    window.scans->setScanBeside(true);
    window.part("No scan of troubled.ed");
}};
const Surface engineDialog{[](const Window& /*window*/) { Window::press("ctrl+alt+o"); },
                           "^Second Reading$"};

/// It has misreadings of one kind and no scan, and is cut short so that it has a warning.
std::filesystem::path troubledPage() {
    Press press;
    press.line("The wall was wet when we went with the wind.", {});
    press.line("Our rvall got rvet rvith that rvind.", {.baseline = 3000});
    press.line("I", {.baseline = 4000});
    std::vector<std::uint8_t> bytes = press.file.bytes();
    bytes.resize(bytes.size() - 3);
    return writeFile("troubled.ed", bytes);
}

bool isLoaded(const writer::Object& document) {
    return std::ranges::count(writer::partsOf(office().desktop()->getComponents()), document) > 0;
}

/// Whether the office let it.
bool closeByScript(const writer::Object& document, bool forGood) {
    try {
        query<css::util::XCloseable>(document)->close(forGood);
        return true;
    } catch (const css::util::CloseVetoException&) {
        return false;
    }
}

/// Two documents, with the surface open on the second.
struct Scene {
    explicit Scene(const Surface& shown) : surface(shown) {
        surface.open(ours);
        if (!surface.dialog.empty()) {
            focus(surface.dialog);
        }
        query<css::util::XModifiable>(ours.document())->setModified(false);
    }

    bool holdsDocument() const { return !surface.dialog.empty() && surface.onOwnWindow; }

    void answer() const {
        if (!surface.dialog.empty()) {
            dismiss(surface.dialog, surface.answer);
        }
    }

    /// The office still takes keys, and nothing of ours is left over.
    void checkOtherGoesOn() const {
        CHECK(eventually([] { return !isOpen("^Regions of"); }));
        focus("^other.txt");
        Window::press("x");
        CHECK(eventually([&] { return other.body().text() == "xa"; }));
    }

    const Surface& surface;
    const Window other{writeFile("other.txt", {'a'})};
    const Window ours{troubledPage()};
};

void checkClosing(const Surface& surface) {
    const Scene scene(surface);
    CHECK_EQUAL(closeByScript(scene.ours.document(), true), !scene.holdsDocument());
    scene.answer();
    CHECK(eventually([&] { return !isLoaded(scene.ours.document()); }));
    scene.checkOtherGoesOn();
}

void checkReloading(const Surface& surface) {
    const Scene scene(surface);
    const std::string text = scene.ours.body().text();
    const auto frame = scene.ours.controller()->getFrame();
    const auto reload = [&] {
        css::frame::DispatchHelper::create(office().context())
            ->executeDispatch(query<css::frame::XDispatchProvider>(frame), ".uno:Reload", "", 0,
                              {});
    };
    reload();
    scene.answer();
    if (frame->getController()->getModel() == scene.ours.document()) {
        CHECK(scene.holdsDocument());
        reload();
    }
    CHECK(eventually([&] { return !isLoaded(scene.ours.document()); }));
    const auto reloaded = query<css::text::XTextDocument>(frame->getController()->getModel());
    CHECK_EQUAL(Item{reloaded->getText()}.text(), text);
    scene.checkOtherGoesOn();
    CHECK(closeByScript(reloaded, true));
}

void checkQuitting(const Surface& surface) {
    siginfo_t end{};
    {
        const Scene scene(surface);
        std::optional<Window> spare;
        if (!surface.dialog.empty()) {
            CHECK(!office().desktop()->terminate());
            // A newer office closes the documents that let it, before it finds that one does not.
            if (!isOpen("^other.txt")) {
                spare.emplace(writeFile("other.txt", {'a'}));
            }
            dismiss(surface.dialog, "Escape");
            if (isLoaded(scene.ours.document())) {
                query<css::util::XModifiable>(scene.ours.document())->setModified(false);
            }
        }
        focus("^other.txt");
        Window::press("ctrl+q");
        eventually([&] {
            waitid(P_PID, office().processId(), &end, WEXITED | WNOHANG | WNOWAIT);
            return end.si_pid != 0;
        });
    }
    forgetOffice();
    CHECK_EQUAL(std::vector({end.si_code, end.si_status}), {CLD_EXITED, 0});
}

void checkSurvives(const Surface& surface) {
    checkClosing(surface);
    checkReloading(surface);
    checkQuitting(surface);
}

TEST(thePanelSurvives) {
    checkSurvives(panel);
}

TEST(theScanBesideTheTextSurvives) {
    checkSurvives(scanPane);
}

TEST(theChoiceOfAnEngineSurvives) {
    checkSurvives(engineDialog);
}

TEST(reviewByKindSurvives) {
    checkSurvives(kindsDialog);
}

TEST(thePickerOfAScanSurvives) {
    checkSurvives(scanPicker);
}

TEST(thePickerOfPagesSurvives) {
    checkSurvives(pagePicker);
}

TEST(importWarningsSurvives) {
    checkSurvives(warningsDialog);
}

TEST(aMessageBoxSurvives) {
    checkSurvives(messageBox);
}

TEST(theEditorOfRegionsSurvives) {
    checkSurvives(editor);
}

TEST(aQuestionOfThatEditorSurvives) {
    checkSurvives(editorsQuestion);
}

TEST(keysDoNotCloseADocumentUnderItsDialog) {
    for (const Surface* surface : {&kindsDialog, &scanPicker, &warningsDialog}) {
        const Scene scene(*surface);
        const std::string text = scene.ours.body().text();
        focus("^troubled.ed");
        outputOf("xdotool search --onlyvisible --name '^troubled.ed' mousemove --window %1 60 400 "
                 "click 1");
        Window::press("ctrl+w");
        scene.answer();
        scene.checkOtherGoesOn();
        CHECK_EQUAL(scene.ours.body().text(), text);
    }
}

TEST(keysCloseADocumentWithItsPanelOrItsEditor) {
    for (const Surface* surface : {&panel, &editor, &editorsQuestion}) {
        const Scene scene(*surface);
        focus("^troubled.ed");
        Window::press("ctrl+w");
        CHECK(eventually([&] { return !isLoaded(scene.ours.document()); }));
        scene.answer();
        scene.checkOtherGoesOn();
    }
}

/// Slows an import down until its window shows, and then tries to close the document and to quit.
struct MeddlingBar : cppu::WeakImplHelper1<css::task::XStatusIndicator> {
    void SAL_CALL setValue(sal_Int32 /*value*/) override {
        if (allowed.empty() &&
            !outputOf("(xdotool search --onlyvisible --name '^Importing$' 2>/dev/null)").empty()) {
            // A newer office would first ask whether to save it, and wait for the answer.
            query<css::util::XModifiable>(document)->setModified(false);
            allowed = {closeByScript(document, false), office().desktop()->terminate() != 0};
        }
        delay();
    }
    void SAL_CALL start(const rtl::OUString& /*text*/, sal_Int32 /*range*/) override { delay(); }
    void SAL_CALL end() override {}
    void SAL_CALL setText(const rtl::OUString& /*text*/) override {}
    void SAL_CALL reset() override {}

    /// The bar is moved ten times a second, so a quicker import would end without moving it.
    void delay() const {
        std::this_thread::sleep_for(std::chrono::milliseconds(allowed.empty() ? 110 : 0));
    }

    writer::Object document;
    std::vector<bool> allowed;
};

TEST(theWindowOfALongImportSurvives) {
    const Window window(writeFile("other.txt", {'a'}));
    EdFile file;
    for (int paragraph = 1; paragraph <= 100; ++paragraph) {
        file.paragraph("Paragraph " + show(paragraph));
    }
    const rtl::Reference<MeddlingBar> bar = new MeddlingBar;
    bar->document = window.document();
    CHECK(filterInto(window.document())
              ->filter(from(new Pipe(file.bytes()), false)
                           .set("StatusIndicator",
                                uno::Reference<css::task::XStatusIndicator>(bar.get()))
                           .sequence()));
    CHECK_EQUAL(bar->allowed.size(), 2U);
    CHECK(bar->allowed == std::vector{false, false});
    CHECK_EQUAL(window.body().outline().back(), "Paragraph 100");
    CHECK(eventually([] { return !isOpen("^Importing$"); }));
}

} // namespace
} // namespace cuneiform::test
