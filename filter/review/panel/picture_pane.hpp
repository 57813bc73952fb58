#pragma once

#include "images/image.hpp"
#include "review/dialogs/controls.hpp"
#include "review/panel/dock.hpp"
#include "scan/views.hpp"

namespace cuneiform::review {

/// A picture beside a window's document. It can be zoomed, and moved with the mouse or its scroll
/// bars.
class PicturePane {
public:
    /// Any may be empty, and its buttons are then left out.
    struct Handlers {
        std::function<void(int x, int y)> clicked; ///< a pixel of the picture
        std::function<void(int by)> turned;
        std::function<void()> closed;
    };

    PicturePane(const Reference<css::frame::XFrame>& frame,
                const Reference<css::uno::XComponentContext>& context, Dock::Side side,
                Handlers handlers);
    ~PicturePane();
    PicturePane(const PicturePane&) = delete;
    PicturePane& operator=(const PicturePane&) = delete;

    /// @param picture may be null
    void show(std::shared_ptr<const images::Image> picture, const OUString& title);
    /// Frames these boxes of the picture, and brings the first into view.
    void outline(std::vector<model::PixelBox> boxes);
    void zoom(bool in);

private:
    void listen();
    void place(const css::awt::Rectangle& strip);
    void act(const OUString& command);
    void follow(Relay::Mouse what, const css::awt::MouseEvent& event);
    void centreOn(double x, double y);
    void paintSoon();
    void paint();

    Reference<css::frame::XFrame> frame_;
    Reference<css::uno::XComponentContext> context_;
    Handlers handlers_;
    Reference<css::awt::XWindow> window_;
    Controls controls_;
    rtl::Reference<Relay> relay_;
    Dock dock_;
    std::shared_ptr<const images::Image> picture_;
    std::vector<model::PixelBox> boxes_;
    double zoom_ = 1; ///< at 1 the picture is as wide as the pane
    scan::Viewport port_;
    std::pair<scan::Viewport, images::Bitmap> ground_; ///< the last view, without its outlines
    css::awt::Point grabbed_;                          ///< where the button went down
    css::awt::Point held_;                             ///< and where it was last
    bool dragged_ = false;
    bool waiting_ = false;
};

} // namespace cuneiform::review
