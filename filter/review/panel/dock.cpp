#include "review/panel/dock.hpp"

#include <com/sun/star/awt/PosSize.hpp>

#include <algorithm>

namespace cuneiform::review {

using namespace writer;

Dock::Dock(const Reference<css::frame::XFrame>& frame,
           const Reference<uno::XComponentContext>& context, Side side,
           std::function<void(const css::awt::Rectangle&)> placed)
    : document_(frame->getComponentWindow()), side_(side), placed_(std::move(placed)),
      relay_(new Relay(context)) {
    relay_->on.resized = [this] { relay_->callSoon(); };
    relay_->on.called = [this] {
        if (document_->getPosSize() != left_) {
            arrange();
        }
    };
    document_->addWindowListener(relay_.get());
}

Dock::~Dock() {
    relay_->on = {};
    guarded([&] {
        document_->removeWindowListener(relay_.get());
        if (document_->getPosSize() == left_) {
            document_->setPosSize(room_.X, room_.Y, room_.Width, room_.Height,
                                  css::awt::PosSize::POSSIZE);
        }
    });
}

void Dock::moveEdge(int pixels) {
    share_ =
        std::clamp(share_ + (side_ == Side::left ? 1.0 : -1.0) * pixels / std::max(room_.Width, 1),
                   0.15, 0.75);
    arrange();
}

void Dock::arrange() {
    if (const css::awt::Rectangle now = document_->getPosSize(); now != left_) {
        room_ = now;
    }
    const auto width = static_cast<sal_Int32>(room_.Width * share_);
    left_ = {room_.X + (side_ == Side::left ? width : 0), room_.Y, room_.Width - width,
             room_.Height};
    document_->setPosSize(left_.X, left_.Y, left_.Width, left_.Height, css::awt::PosSize::POSSIZE);
    placed_({room_.X + (side_ == Side::left ? 0 : left_.Width), room_.Y, width, room_.Height});
}

} // namespace cuneiform::review
