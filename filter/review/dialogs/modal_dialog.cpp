#include "review/dialogs/modal_dialog.hpp"

#include <com/sun/star/awt/DialogProvider2.hpp>

namespace cuneiform::review {

using namespace writer;

namespace {

/// With no parent it would leave the document open to typing.
Reference<css::awt::XDialog> dialogOver(const Reference<css::frame::XFrame>& frame,
                                        const Reference<uno::XComponentContext>& context,
                                        const std::string& name) {
    const css::beans::NamedValue parent(
        "ParentWindow", uno::Any(query<css::awt::XWindowPeer>(frame->getContainerWindow())));
    return css::awt::DialogProvider2::create(context)->createDialogWithArguments(
        toOffice("vnd.sun.star.extension://org.cuneiformed.filter/dialogs/" + name + ".xdl"),
        {&parent, 1});
}

} // namespace

ModalDialog::ModalDialog(const Reference<css::frame::XFrame>& frame,
                         const Reference<uno::XComponentContext>& context, const std::string& name,
                         const char* title)
    : hold_(context, frame), dialog_(dialogOver(frame, context, name)),
      controls_(dialog_, context) {
    controls_.translateLabels();
    dialog_->setTitle(controls_.say(title));
}

ModalDialog::~ModalDialog() {
    guarded([&] { query<css::lang::XComponent>(dialog_)->dispose(); });
}

} // namespace cuneiform::review
