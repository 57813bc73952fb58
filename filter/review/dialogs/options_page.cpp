#include "review/dialogs/options_page.hpp"

#include "review/dialogs/option_lists.hpp"
#include "review/service/editing.hpp"
#include "review/service/settings.hpp"

#include <com/sun/star/awt/XContainerWindowEventHandler.hpp>

#include <com/sun/star/awt/XNumericField.hpp>
#include <com/sun/star/util/XChangesBatch.hpp>
#include <cppuhelper/implbase1.hxx>

namespace cuneiform::review {
namespace {

using namespace writer;
namespace awt = css::awt;

void load(const Controls& controls, const Object& settings) {
    controls.translateLabels();
    showChoices(controls, settings);
    controls.get<awt::XNumericField>("threshold")
        ->setValue(propertyOf(settings, "threshold").get<OUString>().toInt32());
}

void save(const Controls& controls, const Object& settings) {
    takeChoices(controls, settings);
    Properties()
        .set("threshold",
             OUString::number(std::clamp(
                 static_cast<int>(controls.get<awt::XNumericField>("threshold")->getValue()), 0,
                 255)))
        .applyTo(settings);
    query<css::util::XChangesBatch>(settings)->commitChanges();
}

class OptionsPage : public cppu::WeakImplHelper1<awt::XContainerWindowEventHandler> {
public:
    explicit OptionsPage(const Reference<uno::XComponentContext>& context) : context_(context) {}

    sal_Bool SAL_CALL callHandlerMethod(const Reference<awt::XWindow>& window,
                                        const uno::Any& event, const OUString& method) override {
        if (method != "external_event") {
            return false;
        }
        guarded([&] {
            (event == OUString("ok") ? save : load)({window, context_},
                                                    openSettings(context_, importSettings, true));
        });
        return true;
    }

    uno::Sequence<OUString> SAL_CALL getSupportedMethodNames() override {
        return sequenceOf<OUString>({"external_event"});
    }

private:
    Reference<uno::XComponentContext> context_;
};

} // namespace

Object createOptionsPage(const Reference<uno::XComponentContext>& context) {
    return static_cast<cppu::OWeakObject*>(new OptionsPage(context));
}

} // namespace cuneiform::review
