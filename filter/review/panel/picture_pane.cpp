#include "review/panel/picture_pane.hpp"

#include "writer/pictures.hpp"

#include <com/sun/star/awt/ContainerWindowProvider.hpp>
#include <com/sun/star/awt/Pointer.hpp>
#include <com/sun/star/awt/PosSize.hpp>
#include <com/sun/star/awt/SystemPointer.hpp>
#include <com/sun/star/awt/XButton.hpp>
#include <com/sun/star/awt/XScrollBar.hpp>

#include <algorithm>

namespace cuneiform::review {

using namespace writer;

namespace {

/// From the right.
constexpr std::array paneButtons{"close", "larger", "whole", "smaller", "forward", "back"};

/// Where a view starts, so that it stays on the picture or has that in its middle.
double heldWithin(double start, double shown, double whole) {
    return shown >= whole ? (whole - shown) / 2 : std::clamp(start, 0.0, whole - shown);
}

} // namespace

PicturePane::PicturePane(const Reference<css::frame::XFrame>& frame,
                         const Reference<uno::XComponentContext>& context, Dock::Side side,
                         Handlers handlers)
    : frame_(frame), context_(context), handlers_(std::move(handlers)),
      window_(css::awt::ContainerWindowProvider::create(context)->createContainerWindow(
          "vnd.sun.star.extension://org.cuneiformed.filter/dialogs/picture.xdl", {},
          query<css::awt::XWindowPeer>(frame->getContainerWindow()), {})),
      controls_(window_, context), relay_(new Relay(context)),
      dock_(frame, context, side, [this](const css::awt::Rectangle& strip) { place(strip); }) {
    controls_.translateLabels();
    listen();
    dock_.arrange();
    window_->setVisible(true);
}

PicturePane::~PicturePane() {
    relay_->on = {};
    guarded([&] { query<css::lang::XComponent>(window_)->dispose(); });
}

void PicturePane::listen() {
    const auto bar = [this](const char* name) { return controls_.get<css::awt::XScrollBar>(name); };
    relay_->on = {.action = [this](const OUString& command) { act(command); },
                  .called = [this] { paint(); },
                  .scrolled =
                      [this, bar] {
                          port_.left = bar("across")->getValue();
                          port_.top = bar("down")->getValue();
                          paintSoon();
                      },
                  .mouse = [this](Relay::Mouse what,
                                  const css::awt::MouseEvent& event) { follow(what, event); }};
    for (const char* name : paneButtons) {
        controls_.set(name, "FocusOnClick", false);
        controls_.set(name, "HelpText",
                      controls_.say(fromOffice(
                          propertyOf(controls_.modelOf(name), "HelpText").get<OUString>())));
        controls_.get<css::awt::XButton>(name)->setActionCommand(toOffice(name));
        controls_.get<css::awt::XButton>(name)->addActionListener(relay_.get());
    }
    for (const char* name : {"across", "down"}) {
        controls_.set(name, "LiveScroll", true);
        bar(name)->addAdjustmentListener(relay_.get());
    }
    for (const char* name : {"view", "edge"}) {
        controls_.get<css::awt::XWindow>(name)->addMouseListener(relay_.get());
        controls_.get<css::awt::XWindow>(name)->addMouseMotionListener(relay_.get());
    }
    const auto pointer = css::awt::Pointer::create(context_);
    pointer->setType(css::awt::SystemPointer::HSIZEBAR);
    controls_.get<css::awt::XControl>("edge")->getPeer()->setPointer(pointer);
}

void PicturePane::place(const css::awt::Rectangle& strip) {
    const auto put = [&](const char* name, int x, int y, int width, int height) {
        controls_.get<css::awt::XWindow>(name)->setPosSize(
            x, y, std::max(width, 1), std::max(height, 1), css::awt::PosSize::POSSIZE);
    };
    window_->setPosSize(strip.X, strip.Y, strip.Width, strip.Height, css::awt::PosSize::POSSIZE);
    // The dialog file gives the buttons a size that suits the screen.
    const int button = controls_.get<css::awt::XWindow>("close")->getPosSize().Height;
    const int bar = button / 2;
    const int edge = button / 4;
    const int left = dock_.side() == Dock::Side::left ? 0 : edge;
    int right = left + strip.Width - edge;
    put("edge", left > 0 ? 0 : right, 0, edge, strip.Height);
    port_.width = std::max(right - left - bar, 1);
    port_.height = std::max(strip.Height - button - bar, 1);
    put("view", left, button, port_.width, port_.height);
    put("down", right - bar, button, bar, port_.height);
    put("across", left, button + port_.height, port_.width, bar);
    for (const char* id : paneButtons) {
        const std::string_view name = id;
        const bool wanted = (name != "close" || handlers_.closed) &&
                            ((name != "forward" && name != "back") || handlers_.turned);
        controls_.get<css::awt::XWindow>(id)->setVisible(wanted);
        put(id, right -= wanted ? button : 0, 0, button, button);
    }
    put("title", left + edge, 0, right - left - edge, button);
    paintSoon();
}

void PicturePane::show(std::shared_ptr<const images::Image> picture, const OUString& title) {
    picture_ = picture && !picture->pixels.empty() ? std::move(picture) : nullptr;
    ground_ = {};
    boxes_.clear();
    controls_.showText("title", title);
    paintSoon();
}

void PicturePane::outline(std::vector<model::PixelBox> boxes) {
    if (!picture_ || boxes == boxes_) {
        return;
    }
    boxes_ = std::move(boxes);
    port_.scale = zoom_ * port_.width / picture_->pixels.width();
    if (!boxes_.empty()) {
        const model::PixelBox& box = boxes_.front();
        const auto reveal = [&](double& start, int shown, int from, int length) {
            if (const double seen = shown / port_.scale;
                from < start || from + length > start + seen) {
                start = from + (length - seen) / 2;
            }
        };
        reveal(port_.left, port_.width, box.x, box.width);
        reveal(port_.top, port_.height, box.y, box.height);
    }
    paintSoon();
}

void PicturePane::centreOn(double x, double y) {
    port_.scale = zoom_ * port_.width / picture_->pixels.width();
    port_.left = x - port_.width / port_.scale / 2;
    port_.top = y - port_.height / port_.scale / 2;
    paintSoon();
}

void PicturePane::zoom(bool in) {
    constexpr double step = 1.5;
    if (picture_) {
        zoom_ = std::clamp(in ? zoom_ * step : zoom_ / step, 1 / (step * step), 12.0);
        boxes_.empty()
            ? centreOn(port_.left + port_.width / port_.scale / 2,
                       port_.top + port_.height / port_.scale / 2)
            : centreOn(boxes_[0].x + boxes_[0].width / 2.0, boxes_[0].y + boxes_[0].height / 2.0);
    }
}

void PicturePane::act(const OUString& command) {
    if (command == "larger" || command == "smaller") {
        zoom(command == "larger");
    } else if (command == "whole" && picture_) {
        const images::Bitmap& pixels = picture_->pixels;
        zoom_ = std::min(1.0, 1.0 * port_.height * pixels.width() / port_.width / pixels.height());
        paintSoon();
    } else if (command == "back" || command == "forward") {
        handlers_.turned(command == "back" ? -1 : 1);
    } else if (command == "close") {
        handlers_.closed();
    }
}

void PicturePane::follow(Relay::Mouse what, const css::awt::MouseEvent& event) {
    constexpr int tremor = 4;
    const bool onEdge = event.Source == controls_.get<css::awt::XControl>("edge");
    if (what == Relay::Mouse::pressed) {
        grabbed_ = held_ = {event.X, event.Y};
        dragged_ = false;
        return;
    }
    dragged_ = dragged_ || std::abs(event.X - grabbed_.X) + std::abs(event.Y - grabbed_.Y) > tremor;
    if (dragged_ && !onEdge) {
        port_.left -= (event.X - std::exchange(held_.X, event.X)) / port_.scale;
        port_.top -= (event.Y - std::exchange(held_.Y, event.Y)) / port_.scale;
        paintSoon();
    }
    if (what != Relay::Mouse::released) {
        return;
    }
    frame_->getComponentWindow()->setFocus();
    if (onEdge) {
        dock_.moveEdge(event.X - grabbed_.X);
    } else if (!dragged_ && picture_ && handlers_.clicked) {
        handlers_.clicked(static_cast<int>(port_.left + event.X / port_.scale),
                          static_cast<int>(port_.top + event.Y / port_.scale));
    }
}

void PicturePane::paintSoon() {
    if (!std::exchange(waiting_, true)) {
        relay_->callSoon();
    }
}

void PicturePane::paint() {
    waiting_ = false;
    images::Bitmap view;
    if (picture_) {
        const images::Bitmap& pixels = picture_->pixels;
        port_.scale = zoom_ * port_.width / pixels.width();
        const auto settle = [&](const char* name, double& start, int shown, int whole) {
            const double seen = shown / port_.scale;
            start = heldWithin(start, seen, whole);
            const auto bar = controls_.get<css::awt::XScrollBar>(name);
            bar->setValues(static_cast<sal_Int32>(std::max(start, 0.0)),
                           static_cast<sal_Int32>(std::min<double>(seen, whole)), whole);
            bar->setLineIncrement(static_cast<sal_Int32>(seen / 20) + 1);
            bar->setBlockIncrement(static_cast<sal_Int32>(seen * 0.9) + 1);
        };
        settle("across", port_.left, port_.width, pixels.width());
        settle("down", port_.top, port_.height, pixels.height());
        if (ground_.first != port_) {
            ground_ = {port_, scan::viewOf(pixels, port_)};
        }
        view = ground_.second;
        std::ranges::for_each(boxes_,
                              [&](const model::PixelBox& box) { scan::outline(box, port_, view); });
    }
    controls_.set("view", "Graphic", graphicOf(view, context_));
}

} // namespace cuneiform::review
