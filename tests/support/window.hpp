#pragma once

#include "support/reviewed.hpp"

#include <com/sun/star/accessibility/AccessibleRole.hpp>
#include <com/sun/star/accessibility/XAccessible.hpp>
#include <com/sun/star/accessibility/XAccessibleComponent.hpp>
#include <com/sun/star/awt/Toolkit.hpp>
#include <com/sun/star/awt/XTextComponent.hpp>
#include <com/sun/star/frame/XController2.hpp>
#include <com/sun/star/frame/XInfobarProvider.hpp>
#include <com/sun/star/frame/XModel.hpp>
#include <com/sun/star/script/Invocation.hpp>
#include <com/sun/star/script/XInvocation.hpp>
#include <com/sun/star/text/XTextViewCursorSupplier.hpp>
#include <com/sun/star/ui/XSidebarProvider.hpp>

#include <chrono>
#include <thread>

namespace cuneiform::test {

using css::accessibility::XAccessible;

enum class Within : std::uint8_t { panels, menus, toolbarsAndText };

/// Calls by name inside the office, because the type of a child's index grew after 7.4.
class Children {
public:
    explicit Children(const uno::Reference<css::accessibility::XAccessibleContext>& parent) {
        const uno::Any material(parent);
        const auto factory = css::script::Invocation::create(office().context());
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
        parent_ =
            query<css::script::XInvocation>(factory->createInstanceWithArguments({&material, 1}));
#pragma GCC diagnostic pop
    }

    sal_Int64 count() const {
        return call("getAccessibleChildCount", {}).get<sal_Int64>();
    }

    uno::Reference<XAccessible> at(sal_Int64 index) const {
        const uno::Any argument(index);
        return {call("getAccessibleChild", {&argument, 1}), uno::UNO_QUERY};
    }

private:
    uno::Any call(const rtl::OUString& method, const uno::Sequence<uno::Any>& arguments) const {
        uno::Sequence<sal_Int16> outIndices;
        uno::Sequence<uno::Any> outValues;
        return parent_->invoke(method, arguments, outIndices, outValues);
    }

    uno::Reference<css::script::XInvocation> parent_;
};

/// Null if nothing in the window has that name.
inline uno::Reference<XAccessible> named(const uno::Reference<XAccessible>& window,
                                         const rtl::OUString& label,
                                         Within within = Within::panels) {
    namespace Role = css::accessibility::AccessibleRole;
    const auto context = window.is() ? window->getAccessibleContext() : nullptr;
    const auto role = context.is() ? context->getAccessibleRole() : Role::TOOL_BAR;
    const bool barOrText = role == Role::TOOL_BAR || role == Role::DOCUMENT_TEXT;
    if (!context.is() || (barOrText && within != Within::toolbarsAndText) ||
        (role == Role::MENU_BAR && within != Within::menus)) {
        return {};
    }
    // Writer's own buttons start like ours, and may have a list to drop down.
    const rtl::OUString name = context->getAccessibleName();
    const bool matches =
        within == Within::toolbarsAndText
            ? (label[0] <= '9' && name.startsWith(label)) ||
                  (name == label && (role == Role::PUSH_BUTTON || role == Role::TOGGLE_BUTTON))
            : name.startsWith(label);
    if (matches) {
        return window;
    }
    // The office crashes if it is asked for the text of a shape that is being replaced.
    if (role == Role::SHAPE) {
        return {};
    }
    const Children children(context);
    uno::Reference<XAccessible> found;
    for (sal_Int64 i = 0, count = children.count(); !found.is() && i < count; ++i) {
        found = named(children.at(i), label, within);
    }
    return found;
}

template <class Condition>
bool eventually(Condition condition) {
    for (int tries = 0; tries < 300; ++tries) {
        try {
            if (condition()) {
                return true;
            }
        } catch (const uno::Exception&) {
            // The window changed during the walk.
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
    }
    return false;
}

inline void focus(const std::string& title) {
    std::string status;
    // xdotool dies with status 1 if any window closes while it searches.
    eventually([&] {
        status = outputOf("LC_ALL=C.UTF-8 timeout 60 xdotool search --sync --onlyvisible --name '" +
                          title + "' windowfocus --sync; echo $?");
        return status != "1\n";
    });
    CHECK_EQUAL(status, "0\n");
}

/// Also if xdotool complains that some window closed while it searched.
inline bool isOpen(const std::string& title) {
    return !outputOf("LC_ALL=C.UTF-8 xdotool search --onlyvisible --name '" + title + "' 2>&1")
                .empty();
}

/// Ends a dialog with a key.
inline void dismiss(const std::string& title, const std::string& key) {
    focus(title);
    outputOf("xdotool key " + key);
    CPPUNIT_ASSERT_MESSAGE(title, eventually([&] { return !isOpen(title); }));
}

inline uno::Reference<XAccessible> activeWindow() {
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
    return {css::awt::Toolkit::create(office().context())->getActiveTopWindow(), uno::UNO_QUERY};
#pragma GCC diagnostic pop
}

/// All that is in the field that a dialog starts with.
inline std::string textOfDialog(const std::string& title) {
    focus(title);
    std::string text;
    eventually([&] {
        const auto field =
            Children(query<XAccessible>(activeWindow())->getAccessibleContext()).at(0);
        text = writer::fromOffice(query<css::awt::XTextComponent>(field)->getText());
        return true;
    });
    return text;
}

/// A region or a button in the window of regions, which has the keyboard.
inline uno::Reference<XAccessible> onBoard(const char* label) {
    uno::Reference<XAccessible> found;
    CPPUNIT_ASSERT_MESSAGE(
        label, eventually([&] {
            found = named(
                query<XAccessible>(office().desktop()->getCurrentFrame()->getContainerWindow()),
                writer::toOffice(label), Within::toolbarsAndText);
            return found.is();
        }));
    return found;
}

/// Whether the dialog that has the keyboard shows this text.
inline bool dialogShows(const std::string& text) {
    return eventually([&] { return named(activeWindow(), writer::toOffice(text)).is(); });
}

/// A Writer window that gets real key presses and clicks.
struct Window : Reviewed {
    explicit Window(const std::filesystem::path& path, const std::string& options = "")
        : Reviewed(withWindows(path), options) {
        focus(path.filename());
    }

    static std::filesystem::path withWindows(std::filesystem::path path) {
        giveOfficeWindows(); // ctest runs this suite under xvfb-run
        return path;
    }

    static void press(const std::string& keys) { outputOf("xdotool key --delay 60 " + keys); }

    uno::Reference<css::frame::XController> controller() const {
        return query<css::frame::XModel>(document())->getCurrentController();
    }

    uno::Reference<XAccessible> part(const std::string& label) const {
        uno::Reference<XAccessible> found;
        CPPUNIT_ASSERT_MESSAGE(
            label, eventually([&] {
                found = named(query<XAccessible>(controller()->getFrame()->getContainerWindow()),
                              writer::toOffice(label));
                return found.is();
            }));
        return found;
    }

    static void clickOn(const uno::Reference<XAccessible>& item) {
        const css::awt::Point corner =
            query<css::accessibility::XAccessibleComponent>(item->getAccessibleContext())
                ->getLocationOnScreen();
        outputOf("xdotool mousemove " + std::to_string(corner.X + 8) + " " +
                 std::to_string(corner.Y + 8) + " click 1");
    }

    void click(const std::string& label) const { clickOn(part(label)); }

    /// Clicks its way down the menus.
    void choose(const Strings& path) const {
        uno::Reference<XAccessible> item =
            query<XAccessible>(controller()->getFrame()->getContainerWindow());
        for (const std::string& label : path) {
            const uno::Reference<XAccessible> parent = item;
            CPPUNIT_ASSERT_MESSAGE(
                label, eventually([&] {
                    return (item = named(parent, writer::toOffice(label), Within::menus)).is();
                }));
            clickOn(item);
            std::this_thread::sleep_for(std::chrono::milliseconds(500));
        }
    }

    bool hasDeck(const char* name) const {
        return query<css::frame::XController2>(controller())
                   ->getSidebar()
                   ->getDecks()
                   ->hasByName(writer::toOffice(name)) != 0;
    }

    bool hasBar(const char* name) const {
        return query<css::frame::XInfobarProvider>(controller())
            ->hasInfobar(writer::toOffice(name));
    }

    /// Waits for the panel to show this count, with this word selected in the text.
    void expect(const std::string& count, const std::string& word) const {
        const auto selected = [&] {
            return writer::fromOffice(query<css::text::XTextViewCursorSupplier>(controller())
                                          ->getViewCursor()
                                          ->getString());
        };
        part(count);
        eventually([&] { return selected() == word; });
        CHECK_EQUAL(selected(), word);
    }
};

} // namespace cuneiform::test
