#pragma once

#include "review/dialogs/controls.hpp"
#include "review/dialogs/relay.hpp"
#include "review/panel/follower.hpp"
#include "review/panel/stepper.hpp"

#include <com/sun/star/awt/XToolkit2.hpp>
#include <com/sun/star/awt/XWindow.hpp>
#include <com/sun/star/frame/XFrame.hpp>

namespace cuneiform::review {

/// The controls in the sidebar, and what they do.
class Panel {
public:
    Panel(const Reference<css::uno::XComponentContext>& context,
          const Reference<css::frame::XFrame>& frame, const Reference<css::awt::XWindow>& parent);
    ~Panel();
    Panel(const Panel&) = delete;
    Panel& operator=(const Panel&) = delete;

    const Reference<css::awt::XWindow>& window() const { return window_; }
    css::awt::Size leastSize() const { return leastSize_; }

    /// Shows the frame's panel at the doubt after the cursor, ready for typing.
    /// @param anyWord at the word that the cursor is in, doubtful or not
    static void open(const Reference<css::frame::XFrame>& frame,
                     const Reference<css::uno::XComponentContext>& context, bool anyWord);

private:
    void listen();
    void arrange() const;
    bool isReadOnly() const;
    void act(const OUString& command);
    bool hasFocus(const char* control) const;
    OUString correction() const;
    bool press(const css::awt::KeyEvent& key);
    void undo() const;
    void settle(bool all);
    void join(int way);
    bool isStillCurrent();
    bool outlives(
        const std::function<void(const Reference<css::frame::XFrame>&, Session&)>& dialog) const;
    void focusField() const;
    void moveSuggestion(int by) const;
    void takeSuggestion() const;
    void setCorrection(const OUString& text) const;
    void reloadSoon(bool andFocus);
    void reload();
    void show(bool select) const;
    void showOnScan(const Doubt* word) const;
    void followCursor();
    void showWordAtCursor(const Doubt& word);
    bool actAtCursor(const OUString& command);
    void catchUp();
    void zoom(bool in);

    Reference<css::frame::XFrame> frame_;
    Reference<css::awt::XWindow> parent_;
    Reference<css::awt::XToolkit2> toolkit_; ///< its key handlers end with it
    Reference<css::awt::XWindow> window_;
    Controls controls_;
    rtl::Reference<Session> session_;
    rtl::Reference<Relay> relay_;
    rtl::Reference<Relay> resting_; ///< called once the cursor has come to rest
    Follower follower_;
    Stepper stepper_;
    Doubt atCursor_;    ///< shown in place of the current doubt, if it has a range
    double zoom_ = 0.5; ///< enough for most of a line
    bool following_ = false;
    Object focused_; ///< empty while the keyboard is elsewhere
    css::awt::Size leastSize_;
    std::vector<css::awt::Rectangle> places_; ///< of the controls, at the least size
    bool stale_ = true; ///< the document was edited since the doubts were listed
    bool wantsFocus_ = false;
    bool wantsAnyWord_ = false;
};

} // namespace cuneiform::review
