#pragma once

#include "review/dialogs/relay.hpp"

#include <com/sun/star/awt/XWindow.hpp>
#include <com/sun/star/frame/XFrame.hpp>
#include <rtl/ref.hxx>

namespace cuneiform::review {

/// Keeps a strip of a frame for a window of ours, beside the document. The office has no docking
/// for extensions, so each time that it gives the document its room, this takes a share back.
class Dock {
public:
    enum class Side : std::uint8_t { left, right };

    /// @param placed is told the strip, in the frame's pixels
    Dock(const Reference<css::frame::XFrame>& frame,
         const Reference<css::uno::XComponentContext>& context, Side side,
         std::function<void(const css::awt::Rectangle&)> placed);
    ~Dock();
    Dock(const Dock&) = delete;
    Dock& operator=(const Dock&) = delete;

    Side side() const { return side_; }
    /// Moves the edge between the two to the right.
    void moveEdge(int pixels);
    void arrange();

private:
    Reference<css::awt::XWindow> document_;
    Side side_;
    std::function<void(const css::awt::Rectangle&)> placed_;
    rtl::Reference<Relay> relay_;
    css::awt::Rectangle room_; ///< for both
    css::awt::Rectangle left_; ///< of that to the document
    double share_ = 0.4;
};

} // namespace cuneiform::review
