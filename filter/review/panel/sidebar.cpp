#include "review/panel/sidebar.hpp"

#include "review/panel/panel.hpp"

#include <com/sun/star/ui/UIElementType.hpp>
#include <com/sun/star/ui/XSidebarPanel.hpp>
#include <com/sun/star/ui/XToolPanel.hpp>
#include <com/sun/star/ui/XUIElementFactory.hpp>
#include <cppuhelper/basemutex.hxx>
#include <cppuhelper/compbase3.hxx>
#include <cppuhelper/implbase1.hxx>

namespace cuneiform::review {
namespace {

using namespace writer;
namespace ui = css::ui;

class PanelElement
    : private cppu::BaseMutex,
      public cppu::WeakComponentImplHelper3<ui::XUIElement, ui::XToolPanel, ui::XSidebarPanel> {
public:
    PanelElement(const Reference<uno::XComponentContext>& context, const OUString& url,
                 const Reference<css::frame::XFrame>& frame,
                 const Reference<css::awt::XWindow>& parent)
        : WeakComponentImplHelper3(m_aMutex), url_(url), frame_(frame),
          panel_(std::in_place, context, frame, parent), size_(panel_->leastSize()) {}

    Reference<css::frame::XFrame> SAL_CALL getFrame() override { return frame_; }
    OUString SAL_CALL getResourceURL() override { return url_; }
    sal_Int16 SAL_CALL getType() override { return ui::UIElementType::TOOLPANEL; }
    Object SAL_CALL getRealInterface() override { return static_cast<ui::XToolPanel*>(this); }
    Reference<css::awt::XWindow> SAL_CALL getWindow() override {
        return panel_ ? panel_->window() : nullptr;
    }
    Reference<css::accessibility::XAccessible> SAL_CALL
    createAccessible(const Reference<css::accessibility::XAccessible>& /*parent*/) override {
        return {getWindow(), uno::UNO_QUERY};
    }
    ui::LayoutSize SAL_CALL getHeightForWidth(sal_Int32 /*width*/) override {
        return {size_.Height, size_.Height, size_.Height};
    }
    sal_Int32 SAL_CALL getMinimalWidth() override { return size_.Width; }

private:
    void SAL_CALL disposing() override { panel_.reset(); }

    OUString url_;
    Reference<css::frame::XFrame> frame_;
    std::optional<Panel> panel_;
    css::awt::Size size_;
};

class PanelFactory : public cppu::WeakImplHelper1<ui::XUIElementFactory> {
public:
    explicit PanelFactory(const Reference<uno::XComponentContext>& context) : context_(context) {}

    Reference<ui::XUIElement> SAL_CALL createUIElement(
        const OUString& url, const uno::Sequence<css::beans::PropertyValue>& arguments) override {
        return new PanelElement(context_, url,
                                query<css::frame::XFrame>(valueIn(arguments, "Frame")),
                                query<css::awt::XWindow>(valueIn(arguments, "ParentWindow")));
    }

private:
    Reference<uno::XComponentContext> context_;
};

} // namespace

Object createPanelFactory(const Reference<uno::XComponentContext>& context) {
    return static_cast<cppu::OWeakObject*>(new PanelFactory(context));
}

} // namespace cuneiform::review
