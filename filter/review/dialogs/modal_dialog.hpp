#pragma once

#include "review/dialogs/controls.hpp"
#include "review/dialogs/hold.hpp"

#include <com/sun/star/awt/XDialog.hpp>

namespace cuneiform::review {

/// One of the extension's dialog files over a window, in the office's language. The window takes
/// no input and stays open for as long as this lives.
class ModalDialog {
public:
    /// @param name of the file, without its suffix
    ModalDialog(const Reference<css::frame::XFrame>& frame,
                const Reference<css::uno::XComponentContext>& context, const std::string& name,
                const char* title);
    ~ModalDialog();
    ModalDialog(const ModalDialog&) = delete;
    ModalDialog& operator=(const ModalDialog&) = delete;

    const Controls& controls() const { return controls_; }
    /// @return whether it was closed with its OK button
    bool run() const { return dialog_->execute() != 0; }
    void end() const { dialog_->endExecute(); }

private:
    Hold hold_;
    Reference<css::awt::XDialog> dialog_;
    Controls controls_;
};

} // namespace cuneiform::review
