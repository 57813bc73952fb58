#pragma once

#include "review/service/editing.hpp"

#include <com/sun/star/awt/AsyncCallback.hpp>
#include <com/sun/star/awt/XActionListener.hpp>
#include <com/sun/star/awt/XAdjustmentListener.hpp>
#include <com/sun/star/awt/XCallback.hpp>
#include <com/sun/star/awt/XFocusListener.hpp>
#include <com/sun/star/awt/XItemListener.hpp>
#include <com/sun/star/awt/XKeyHandler.hpp>
#include <com/sun/star/awt/XMouseListener.hpp>
#include <com/sun/star/awt/XMouseMotionListener.hpp>
#include <com/sun/star/awt/XWindowListener.hpp>
#include <com/sun/star/document/XUndoManagerListener.hpp>
#include <com/sun/star/util/XModifyListener.hpp>
#include <com/sun/star/view/XSelectionChangeListener.hpp>
#include <cppuhelper/implbase12.hxx>

namespace cuneiform::review {

/// Passes the office's events on to plain functions, and lets no exception back.
class Relay : public cppu::WeakImplHelper12<
                  css::awt::XActionListener, css::awt::XAdjustmentListener,
                  css::awt::XMouseListener, css::awt::XMouseMotionListener, css::awt::XCallback,
                  css::awt::XFocusListener, css::awt::XItemListener, css::awt::XKeyHandler,
                  css::awt::XWindowListener, css::document::XUndoManagerListener,
                  css::util::XModifyListener, css::view::XSelectionChangeListener> {
public:
    explicit Relay(const Reference<css::uno::XComponentContext>& context) : context_(context) {}

    enum class Mouse : std::uint8_t { pressed, dragged, released };

    /// Cleared by their owner as it ends, since events may still be on their way.
    struct Handlers {
        std::function<void(const OUString&)> action;
        std::function<bool(const css::awt::KeyEvent&)> key; ///< true keeps it from any window
        std::function<void()> called;
        std::function<void(const Object& control)> focused;
        std::function<void()> unfocused;
        std::function<void()> selected;
        std::function<void()> resized;
        std::function<void()> undone;
        std::function<void()> modified;
        std::function<void()> closed; ///< whatever it listens to
        std::function<void()> moved;  ///< the cursor in the document
        std::function<void()> scrolled;
        std::function<void(Mouse, const css::awt::MouseEvent&)> mouse;
    } on;

    using Event = css::lang::EventObject;
    using UndoEvent = css::document::UndoManagerEvent;

    /// Has `called` run on the main thread, once the office is done with the present event.
    void callSoon() { post({}); }

    /// A button calls without the office's lock, so a script could close the window meanwhile.
    void SAL_CALL actionPerformed(const css::awt::ActionEvent& event) override {
        writer::guarded([&] { post(css::uno::Any(event)); });
    }
    /// Nor does the mouse.
    void SAL_CALL mousePressed(const css::awt::MouseEvent& event) override {
        post(Mouse::pressed, event);
    }
    void SAL_CALL mouseDragged(const css::awt::MouseEvent& event) override {
        post(Mouse::dragged, event);
    }
    void SAL_CALL mouseReleased(const css::awt::MouseEvent& event) override {
        post(Mouse::released, event);
    }
    void SAL_CALL adjustmentValueChanged(const css::awt::AdjustmentEvent& /*event*/) override {
        pass(on.scrolled);
    }
    sal_Bool SAL_CALL keyPressed(const css::awt::KeyEvent& event) override {
        bool taken = static_cast<bool>(on.key);
        if (const auto kept = on.key) {
            writer::guarded([&] { taken = kept(event); });
        }
        return taken;
    }
    void SAL_CALL notify(const css::uno::Any& data) override {
        if (css::awt::ActionEvent event; data >>= event) {
            pass(on.action, event.ActionCommand);
        } else if (css::beans::PropertyValue mouse; data >>= mouse) {
            pass(on.mouse, static_cast<Mouse>(mouse.Handle),
                 mouse.Value.get<css::awt::MouseEvent>());
        } else {
            pass(on.called);
        }
    }
    void SAL_CALL focusGained(const css::awt::FocusEvent& event) override {
        pass(on.focused, event.Source);
    }
    void SAL_CALL focusLost(const css::awt::FocusEvent& /*event*/) override { pass(on.unfocused); }
    void SAL_CALL itemStateChanged(const css::awt::ItemEvent& /*event*/) override {
        pass(on.selected);
    }
    void SAL_CALL windowResized(const css::awt::WindowEvent& /*event*/) override {
        pass(on.resized);
    }
    void SAL_CALL actionUndone(const UndoEvent& /*event*/) override { pass(on.undone); }
    void SAL_CALL actionRedone(const UndoEvent& /*event*/) override { pass(on.undone); }
    void SAL_CALL allActionsCleared(const Event& /*event*/) override { pass(on.undone); }
    void SAL_CALL modified(const Event& /*event*/) override { pass(on.modified); }

    void SAL_CALL selectionChanged(const Event& /*event*/) override { pass(on.moved); }
    void SAL_CALL disposing(const Event& /*event*/) override { pass(on.closed); }
    sal_Bool SAL_CALL keyReleased(const css::awt::KeyEvent& /*event*/) override { return false; }
    void SAL_CALL mouseMoved(const css::awt::MouseEvent& /*event*/) override {}
    void SAL_CALL mouseEntered(const css::awt::MouseEvent& /*event*/) override {}
    void SAL_CALL mouseExited(const css::awt::MouseEvent& /*event*/) override {}
    void SAL_CALL windowMoved(const css::awt::WindowEvent& /*event*/) override {}
    void SAL_CALL windowShown(const Event& /*event*/) override {}
    void SAL_CALL windowHidden(const Event& /*event*/) override {}
    void SAL_CALL undoActionAdded(const UndoEvent& /*event*/) override {}
    void SAL_CALL redoActionsCleared(const Event& /*event*/) override {}
    void SAL_CALL resetAll(const Event& /*event*/) override {}
    void SAL_CALL enteredContext(const UndoEvent& /*event*/) override {}
    void SAL_CALL enteredHiddenContext(const UndoEvent& /*event*/) override {}
    void SAL_CALL leftContext(const UndoEvent& /*event*/) override {}
    void SAL_CALL leftHiddenContext(const UndoEvent& /*event*/) override {}
    void SAL_CALL cancelledContext(const UndoEvent& /*event*/) override {}

private:
    void post(const css::uno::Any& data) {
        css::awt::AsyncCallback::create(context_)->addCallback(this, data);
    }

    void post(Mouse what, const css::awt::MouseEvent& event) {
        writer::guarded([&] {
            post(css::uno::Any(css::beans::PropertyValue({}, static_cast<sal_Int32>(what),
                                                         css::uno::Any(event), {})));
        });
    }

    template <class Handler, class... Arguments>
    static void pass(const Handler& handler, const Arguments&... arguments) {
        if (const Handler kept = handler) {
            writer::guarded([&] { kept(arguments...); });
        }
    }

    Reference<css::uno::XComponentContext> context_;
};

} // namespace cuneiform::review
